package org.outpost.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.outpost.testing.Workspace;

/** Runs commands in this process, as a user would, with their files in one folder. */
public final class Cli extends Workspace {

  /** What a command printed, and the folder that it was given with {@code --out}. */
  public record Run(int status, String out, String err, Path folder) {
    /** This run, which must have succeeded. */
    public Run ok() {
      assertThat(status).as(err).isZero();
      return this;
    }

    /** The message of a run that must have been refused, without a stack trace. */
    public String refusal() {
      assertThat(status).as(out + err).isEqualTo(2);
      assertThat(err).doesNotContain("\tat ");
      return err;
    }

    /** Standard output, as JSON. */
    public JsonNode json() {
      return parse(ok().out);
    }

    /** A file that the command wrote. */
    public String file(String name) {
      return read(folder.resolve(name));
    }

    public JsonNode result() {
      return parse(ok().file("result.json"));
    }
  }

  public Cli(Path folder) {
    super(folder);
  }

  /** Runs a command line. Unless it has {@code --out}, it gets a new folder. */
  public Run run(Object... arguments) {
    List<String> args = new ArrayList<>(flat(arguments).stream().map(Object::toString).toList());
    if (!args.contains("--out")) {
      args.addAll(List.of("--out", nextFolder().toString()));
    }
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    Terminal terminal = new Terminal(new PrintWriter(out), new PrintWriter(err), false);
    int status = Main.run(terminal, args.toArray(String[]::new));
    return new Run(
        status, out.toString(), err.toString(), Path.of(args.get(args.indexOf("--out") + 1)));
  }
}
