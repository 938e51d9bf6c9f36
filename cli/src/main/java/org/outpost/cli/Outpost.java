package org.outpost.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.outpost.document.Node;
import org.outpost.engine.Work;
import org.outpost.job.Invocation;
import org.outpost.job.Job;
import org.outpost.job.Listener;
import org.outpost.job.Options;
import org.outpost.job.Output;
import org.outpost.result.Json;
import org.outpost.result.OutputFolder;
import org.outpost.result.Provenance;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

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
      PredictCommand.class,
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
final class Outpost implements Callable<Integer>, Listener {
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
  @Override
  public void tell(List<String> notes, List<String> warnings) {
    notes.stream().filter(said::add).forEach(note -> say("note: " + note));
    warn(warnings);
  }

  /** Says what is going on, unless {@code --quiet}. */
  @Override
  public void say(String line) {
    if (!options.quiet()) {
      terminal.err().println(line);
    }
  }

  @Override
  @SuppressWarnings("try") // The progress is shown, not used.
  public <T> T during(String task, LongSupplier done, LongSupplier planned, Supplier<T> work) {
    try (Progress progress =
        options.quiet() ? Progress.none() : Progress.start(terminal, task, done, planned)) {
      return work.get();
    }
  }

  /** What a job is given: the experiment, if there is one, and the command's own options. */
  Invocation invocation(CommandSpec command, Optional<Path> experiment) {
    Options own = new Options();
    for (OptionSpec option : command.commandLine().getParseResult().matchedOptionsSet()) {
      if (!option.inherited()) {
        Object value = option.getValue();
        own.add(
            option.longestName().substring(2),
            value instanceof List<?> several ? several : List.of(value));
      }
    }
    Node document = experiment.map(options::document).orElseGet(options::emptyDocument);
    return new Invocation(
        document,
        experiment.stream().toList(),
        own,
        options.plugins(),
        options.resources(),
        new Work(),
        this,
        false);
  }

  /**
   * Runs a job, prints its result and saves it. It prints first, so that a full disk does not cost
   * the answer.
   *
   * @param name what to call the folder, unless {@code --out} names one
   * @param then is given the output and the folder that now holds it
   */
  void deliver(
      Job job, String name, Function<JsonNode, String> summary, BiConsumer<Output, Path> then) {
    try (OutputFolder folder = options.folder(name, job.outputs(), job.inputs())) {
      Output output = job.run();
      print(output.json(), () -> summary.apply(output.json()));
      warn(output.json().path("warnings").valueStream().map(JsonNode::asText).toList());
      folder.writeAll(output.files().apply(folder.path()));
      then.accept(output, folder.path());
    }
  }

  /** The same for a result that has a report. */
  void deliver(Job job, String name, Function<JsonNode, String> summary) {
    deliver(
        job,
        name,
        summary,
        (output, folder) -> {
          say("Results are in " + folder);
          Reporting.add(folder, output.details(), this);
        });
  }

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"outpost " + Provenance.version()};
    }
  }
}
