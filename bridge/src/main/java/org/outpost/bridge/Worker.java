package org.outpost.bridge;

import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.outpost.api.InputException;
import org.outpost.api.settings.SettingException;

/**
 * One interpreter's process. Numbers are little-endian, and a text ends with a zero byte. An answer
 * is a mark, which stray printing before it cannot be taken for; an integer, 0 or 1 for an error;
 * its length; and its bytes. After any failure the worker is stopped.
 */
final class Worker {
  private static final String MARK = "\0outpost-answer\0";
  private static final int LINES_KEPT = 5;
  private static final Path SETSID = Path.of("/usr/bin/setsid");

  /**
   * A worker that is busy cannot see its input end. This one waits for nothing else, so it outlives
   * a killed Java only to kill the worker.
   */
  private static final String GUARD = "trap '' INT HUP TERM; read -r _; kill -9 \"-$1\" \"$1\"";

  private final Script script;
  private final Process process;
  private final @Nullable Process guard;
  private final Thread listener;
  private final Deque<String> lines = new ConcurrentLinkedDeque<>();
  private final Consumer<String> printing;
  private final Map<String, String> software = new TreeMap<>();
  private final AtomicBoolean late = new AtomicBoolean();

  /**
   * Starts it, and has it load the script.
   *
   * @param printing is told of what a worker that goes on has printed
   */
  Worker(Script script, Consumer<String> printing) {
    this.script = script;
    this.printing = printing;
    ByteArrayOutputStream opening = new ByteArrayOutputStream();
    try {
      opening.writeBytes(script.source());
      opening.write(0);
      // In a session of its own, Ctrl-C leaves it to score the best design so far, and its children
      // can be found.
      List<String> command =
          new ArrayList<>(Files.isExecutable(SETSID) ? List.of(SETSID.toString()) : List.of());
      command.addAll(script.command());
      ProcessBuilder builder = new ProcessBuilder(command);
      Stream.of("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS")
          .forEach(name -> builder.environment().putIfAbsent(name, "1"));
      builder.environment().putIfAbsent("PYTHONHASHSEED", "0");
      process = builder.start();
      guard =
          Files.isExecutable(Path.of("/bin/sh"))
              ? new ProcessBuilder("/bin/sh", "-c", GUARD, "guard", Long.toString(process.pid()))
                  .redirectError(ProcessBuilder.Redirect.DISCARD)
                  .start()
              : null;
    } catch (IOException e) {
      throw notFound();
    }
    listener = new Thread(this::listen, "outpost-listener");
    listener.setDaemon(true);
    listener.start();
    opening.writeBytes(buffer(Integer.BYTES).putInt(script.opening().size()).array());
    script
        .opening()
        .forEach(text -> opening.writeBytes((text + "\0").getBytes(StandardCharsets.UTF_8)));
    StandardCharsets.UTF_8
        .decode(ask(ByteBuffer.wrap(opening.toByteArray())))
        .toString()
        .lines()
        .forEach(
            line ->
                software.put(
                    line.substring(0, line.indexOf(' ')), line.substring(line.indexOf(' ') + 1)));
  }

  static ByteBuffer buffer(int size) {
    return ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
  }

  /** The interpreter and the packages that it has loaded, with their versions. */
  Map<String, String> software() {
    return software;
  }

  /**
   * Sends a message, and waits for its answer.
   *
   * @throws InputException if the script fails, dies or hangs
   */
  @SuppressWarnings("FutureReturnValueIgnored") // The watch only stops the process.
  ByteBuffer ask(ByteBuffer request) {
    CompletableFuture<Boolean> answered =
        new CompletableFuture<Boolean>()
            .completeOnTimeout(false, (long) (1e3 * script.timeout()), TimeUnit.MILLISECONDS);
    answered.thenAccept(
        inTime -> {
          if (!inTime) {
            late.set(true);
            stop();
          }
        });
    try {
      process.getOutputStream().write(request.array(), request.arrayOffset(), request.capacity());
      process.getOutputStream().flush();
      skipToMark();
      ByteBuffer head = read(2 * Integer.BYTES);
      ByteBuffer body = read(head.getInt(Integer.BYTES));
      if (head.getInt(0) != 0) {
        stop();
        throw new InputException(script.name() + StandardCharsets.UTF_8.decode(body));
      }
      Optional.ofNullable(lines.peekFirst()).ifPresent(printing);
      return body;
    } catch (IOException e) {
      throw ended();
    } finally {
      answered.complete(true);
    }
  }

  /** Ends the process, and any that it has started. */
  void stop() {
    process.descendants().forEach(ProcessHandle::destroyForcibly);
    process.toHandle().destroyForcibly();
    try {
      if (guard != null) {
        guard.getOutputStream().close();
        guard.waitFor();
      }
      process.waitFor();
    } catch (IOException e) {
      // The guard has ended already.
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private InputException ended() {
    try {
      process.waitFor(1, TimeUnit.SECONDS);
      stop();
      listener.join(1000);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    String printed = lines.isEmpty() ? "" : " It last printed:\n  " + String.join("\n  ", lines);
    if (late.get()) {
      return new InputException(
          "%s: it gave no answer in %s s, and was stopped. Mend any endless loop, or raise the detector's 'timeout'.%s"
              .formatted(script.name(), script.timeout(), printed));
    }
    int status = process.isAlive() ? -1 : process.exitValue();
    return software.isEmpty() && (status == 126 || status == 127)
        ? notFound()
        : new InputException(
            "%s: its process died, with status %d. It must not exit, crash or run out of memory.%s"
                .formatted(script.name(), status, printed));
  }

  private SettingException notFound() {
    return new SettingException(
        "interpreter",
        "'%s' cannot be run. Install it, or give the program's path here"
            .formatted(script.command().get(0)));
  }

  private void skipToMark() throws IOException {
    ByteArrayOutputStream stray = new ByteArrayOutputStream();
    for (int matched = 0; matched < MARK.length(); ) {
      int next = process.getInputStream().read();
      if (next < 0) {
        throw new EOFException();
      }
      matched = next == MARK.charAt(matched) ? matched + 1 : next == 0 ? 1 : 0;
      if (matched == 0 && stray.size() < 1000) {
        stray.write(next);
      }
    }
    stray.toString(StandardCharsets.UTF_8).lines().forEach(this::keep);
  }

  private ByteBuffer read(int length) throws IOException {
    byte[] bytes = new byte[length];
    if (process.getInputStream().readNBytes(bytes, 0, length) < length) {
      throw new EOFException();
    }
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  private void listen() {
    try (BufferedReader errors = process.errorReader(StandardCharsets.UTF_8)) {
      errors.lines().forEach(this::keep);
    } catch (IOException | UncheckedIOException e) {
      // The process has ended.
    }
  }

  private void keep(String line) {
    if (!line.isBlank()) {
      lines.addLast(line.substring(0, Math.min(300, line.length())).replaceAll("\\p{Cc}", " "));
    }
    while (lines.size() > LINES_KEPT) {
      lines.pollFirst();
    }
  }
}
