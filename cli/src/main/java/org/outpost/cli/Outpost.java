package org.outpost.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.outpost.result.Json;
import org.outpost.result.Provenance;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** The root command, and what every command needs. */
@Command(
    name = "outpost",
    description =
        "Chooses where to put sensors, so that predictions stay good when some readings are"
            + " faulty.",
    synopsisSubcommandLabel = "COMMAND",
    scope = CommandLine.ScopeType.INHERIT,
    abbreviateSynopsis = true,
    sortOptions = false,
    mixinStandardHelpOptions = true,
    versionProvider = Outpost.Version.class,
    subcommands = {
      DesignCommand.class,
      EvaluateCommand.class,
      BacktestCommand.class,
      DetectCommand.class,
      StudyCommand.class,
      FitCommand.class,
      CheckCommand.class,
      ReportCommand.class,
      PluginsCommand.class,
      SchemaCommand.class,
      InitCommand.class,
      CompletionCommand.class,
      CommandLine.HelpCommand.class
    })
final class Outpost implements Callable<Integer> {
  private final Terminal terminal;
  private final Set<String> said = ConcurrentHashMap.newKeySet();
  @Mixin private final CommonOptions options = new CommonOptions();

  Outpost(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    new CommandLine(new Outpost(terminal)).usage(terminal.err());
    return Main.BAD_INPUT;
  }

  Terminal terminal() {
    return terminal;
  }

  CommonOptions options() {
    return options;
  }

  /** Prints a result: as JSON with {@code --json}, else as text unless {@code --quiet}. */
  void print(JsonNode json, Supplier<String> text) {
    if (options.json()) {
      terminal.out().print(Json.format(json));
    } else if (!options.quiet()) {
      terminal.out().print(text.get());
    }
    terminal.out().flush();
  }

  /** Warnings may change what the result means, so not even {@code --quiet} hides them. */
  void warn(List<String> warnings) {
    warnings.stream()
        .filter(said::add)
        .forEach(warning -> terminal.err().println("warning: " + warning));
  }

  /** Says how the inputs were read, and then what is doubtful about them. */
  void tell(List<String> notes, List<String> warnings) {
    notes.stream().filter(said::add).forEach(note -> say("note: " + note));
    warn(warnings);
  }

  /** Gives the warnings of a result that have not been given yet. */
  void warnOf(JsonNode result) {
    warn(result.path("warnings").valueStream().map(JsonNode::asText).toList());
  }

  /** Says what is going on, unless {@code --quiet}. */
  void say(String line) {
    if (!options.quiet()) {
      terminal.err().println(line);
    }
  }

  /** Shows how far some work has come, until it is closed. */
  Progress progress(String task, LongSupplier done, LongSupplier planned) {
    return options.quiet() ? Progress.none() : Progress.start(terminal, task, done, planned);
  }

  /** Runs work that tells the share of it that is done. */
  @SuppressWarnings("try") // The progress is shown, not used.
  <T> T withProgress(String task, Function<DoubleConsumer, T> work) {
    int whole = 1000;
    AtomicLong done = new AtomicLong();
    try (Progress progress = progress(task, done::get, () -> whole)) {
      return work.apply(share -> done.set(Math.round(whole * share)));
    }
  }

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"outpost " + Provenance.version()};
    }
  }
}
