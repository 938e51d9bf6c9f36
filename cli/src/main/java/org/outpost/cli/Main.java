package org.outpost.cli;

import java.io.PrintWriter;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import org.outpost.api.InputException;
import org.outpost.plugin.StepFailure;
import org.outpost.result.OutputException;
import org.outpost.study.slurm.SlurmException;
import picocli.CommandLine;

/** Runs a command, and turns its failure into a message and an exit status. */
public final class Main {
  static final int FAILED = 1;
  static final int BAD_INPUT = 2;

  /** What shells report for a process that Ctrl-C has ended. */
  static final int INTERRUPTED = 130;

  private Main() {}

  public static void main(String[] args) {
    prepare();
    Terminal system = Terminal.system();
    Heartbeat heartbeat = new Heartbeat(system.err());
    PrintWriter err = new PrintWriter(heartbeat, true);
    if (!List.of(args).contains("--quiet")) {
      heartbeat.start(err);
    }
    System.exit(run(new Terminal(system.out(), err, system.interactive()), args));
  }

  static void prepare() {
    // Generated classes would take longer to make than one injector takes to run.
    System.setProperty("guice_bytecode_gen_option", "DISABLED");
    Locale.setDefault(Locale.ROOT);
  }

  /** Runs one command line, and gives its exit status. */
  public static int run(Terminal terminal, String... args) {
    Outpost outpost = new Outpost(terminal);
    CommandLine line = new CommandLine(outpost).setOut(terminal.out()).setErr(terminal.err());
    line.setExpandAtFiles(false);
    // The built-in converter hides why a name is no path.
    line.registerConverter(Path.class, Path::of);
    line.setCaseInsensitiveEnumValuesAllowed(true);
    line.setParameterExceptionHandler((e, given) -> usage(e, terminal));
    line.setExecutionExceptionHandler((e, command, parsed) -> report(e, outpost));
    try {
      int status = line.execute(args);
      if (terminal.out().checkError()) {
        terminal
            .err()
            .println(
                "error: standard output could not be written, so what it holds is not whole. Free"
                    + " some space, or send it elsewhere.");
        return status == 0 ? FAILED : status;
      }
      return status;
    } catch (OutOfMemoryError | StackOverflowError | LinkageError e) {
      return report(e, outpost);
    } finally {
      outpost.options().release();
      terminal.out().flush();
      terminal.err().flush();
    }
  }

  private static int usage(CommandLine.ParameterException e, Terminal terminal) {
    if (e.getCause() instanceof InvalidPathException path) {
      terminal.err().println("error: " + unspellable(path));
      return BAD_INPUT;
    }
    terminal.err().println("error: " + e.getMessage());
    CommandLine.UnmatchedArgumentException.printSuggestions(e, terminal.err());
    terminal
        .err()
        .println("See '" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
    return BAD_INPUT;
  }

  private static String unspellable(InvalidPathException path) {
    return "%s: this is no file name in the present locale (%s). Run Outpost with LC_ALL=C.UTF-8, or rename the file."
        .formatted(path.getInput(), System.getProperty("sun.jnu.encoding"));
  }

  private static int report(Throwable failure, Outpost outpost) {
    PrintWriter err = outpost.terminal().err();
    boolean badInput = failure instanceof InputException;
    boolean stopped = failure instanceof CancellationException;
    if (badInput
        || stopped
        || failure instanceof OutputException
        || failure instanceof SlurmException) {
      err.println("error: " + failure.getMessage());
    } else if (failure instanceof OutOfMemoryError) {
      err.println(
          "error: Java ran out of memory. Give it more with JAVA_OPTS=-Xmx8g, or lower --threads.");
    } else {
      err.println("error: " + (failure instanceof StepFailure ? failure.getMessage() : failure));
      if (!outpost.options().debug()) {
        err.println("Run it again with --debug for the stack trace.");
      }
    }
    if (outpost.options().debug()) {
      failure.printStackTrace(err);
    }
    return badInput ? BAD_INPUT : stopped ? INTERRUPTED : FAILED;
  }
}
