# Reads a study's results with base R: Rscript examples/read-study.R FOLDER
folder <- commandArgs(trailingOnly = TRUE)[1]
read <- function(name) read.csv(file.path(folder, name), check.names = FALSE, encoding = "UTF-8")

# One row for each cell and metric. The columns before `metric` are the varied keys.
means <- read("summary.csv")
keys <- names(means)[seq_len(match("metric", names(means)) - 1)]
print(means[means$metric == "utility", c(keys, "value", "lower", "upper")], row.names = FALSE)

# The paired differences that are clear after Holm's correction.
if (file.exists(file.path(folder, "comparisons.csv"))) {
  pairs <- read("comparisons.csv")
  print(pairs[pairs$verdict %in% c("higher", "lower"), c(keys, "baseline", "metric", "difference")], row.names = FALSE)
}
