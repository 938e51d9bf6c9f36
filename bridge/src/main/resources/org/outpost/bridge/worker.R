# Runs a user's detector for Outpost. Worker.java and Bridge.java describe the messages. `input` is standard input.

answers <- file("/dev/stdout", "wb", raw = TRUE)
sink(stderr())
options(warn = 1)

integers <- function(count) {
  values <- readBin(input, "integer", count, 4, endian = "little")
  if (length(values) < count) quit("no")
  values
}

bytes <- function(values) writeBin(values, raw(), endian = "little")

answer <- function(status, body) {
  writeBin(c(as.raw(0), charToRaw("outpost-answer"), as.raw(0), bytes(c(status, length(body))), body), answers)
  flush(answers)
}

texts <- readBin(input, "character", integers(1))
Encoding(texts) <- "UTF-8"
path <- texts[1]
threshold <- if (nzchar(texts[2])) as.numeric(texts[2])
pairs <- matrix(texts[-(1:2)], 2)
settings <- setNames(lapply(pairs[2, ], type.convert, as.is = TRUE), pairs[1, ])
script <- new.env(parent = globalenv())
own <- function(name) get0(name, script, mode = "function", inherits = FALSE)

checked <- function(name, readings, trained) {
  values <- own(name)(readings, trained)
  # With one time or one sensor, R drops to a vector.
  fits <- identical(dim(values), dim(readings)) || (is.null(dim(values)) && min(dim(readings)) == 1 && length(values) == length(readings))
  if (!fits || !(is.numeric(values) || is.logical(values))) {
    stop(name, " gave ", class(values)[1], " of shape (", toString(if (is.null(dim(values))) length(values) else dim(values)),
         "). It must give a number or a truth value for each reading, in the shape (", toString(dim(readings)), "): times by sensors")
  }
  if (name == "flag" && any(is.na(values) & !is.na(readings))) stop(name, " gave NA for a reading that is not missing")
  as.numeric(values)
}

serve <- function() {
  head <- integers(6)
  table <- function(times) {
    values <- readBin(input, "double", times * head[1], endian = "little")
    matrix(replace(values, is.nan(values), NA), times)
  }
  training <- table(head[2])
  draws <- lapply(seq_len(head[3]), function(draw) table(head[4]))
  set.seed(head[5])
  trained <- do.call("train", c(list(quote(training)), settings), envir = list2env(list(training = training), parent = script))
  each <- function(name, tables) unlist(lapply(tables, function(readings) checked(name, readings, trained)))
  scores <- if (!is.null(own("score"))) each("score", draws)
  if (!is.null(own("flag")) && (is.null(scores) || is.null(threshold))) {
    flags <- each("flag", draws)
    if (!all(flags %in% c(0, 1, NA, NaN))) stop("flag must give TRUE or FALSE, or 1 or 0. For other numbers, define score")
  } else {
    flags <- scores > if (is.null(threshold)) quantile(each("score", list(training)), 0.999, na.rm = TRUE) else threshold
  }
  answer(0L, c(bytes(as.integer(!is.null(scores))), as.raw(flags %in% 1), if (!is.null(scores)) bytes(scores)))
}

versions <- function() {
  packages <- Filter(function(name) !identical(packageDescription(name)$Priority, "base"), sort(loadedNamespaces()))
  paste(c("R", packages), c(format(getRversion()), vapply(packages, function(name) format(packageVersion(name)), "")), collapse = "\n")
}

# It runs before the stack unwinds, so the script's lines are still there.
fail <- function(error) {
  places <- Filter(function(place) identical(attr(place, "srcfile")$filename, path), lapply(sys.calls(), attr, "srcref"))
  line <- c(vapply(places, function(place) place[1], 0L), if (!length(places)) loading)
  advice <- if (inherits(error, "packageNotFoundError")) ". Install it, or give another 'interpreter'"
  answer(1L, charToRaw(enc2utf8(paste0(if (length(line)) paste0(":", tail(line, 1)), ": ", conditionMessage(error), advice))))
  quit("no")
}

loading <- NULL
withCallingHandlers(error = fail, {
  code <- parse(path, keep.source = TRUE, encoding = "UTF-8")
  for (i in seq_along(code)) {
    loading <- attr(code, "srcref")[[i]][1]
    eval(code[[i]], script)
  }
  loading <- NULL
  if (is.null(own("train")) || is.null(c(own("flag"), own("score")))) {
    stop("it must define train(readings), and flag(readings, trained) or score(readings, trained)")
  }
  answer(0L, charToRaw(versions()))
  repeat serve()
})
