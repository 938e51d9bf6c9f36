package org.outpost.cli;

import static picocli.CommandLine.ScopeType.INHERIT;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.outpost.api.InputException;
import org.outpost.document.Documents;
import org.outpost.document.Node;
import org.outpost.document.Overrides;
import org.outpost.document.Place;
import org.outpost.engine.Resources;
import org.outpost.plugin.OpenSteps;
import org.outpost.plugin.Plugins;
import org.outpost.result.OutputFolder;
import picocli.CommandLine.Option;

/** The options that every command takes. */
final class CommonOptions {
  private static final int MOST_THREADS = 4096;

  private final OpenSteps openSteps = new OpenSteps();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      scope = INHERIT,
      description = "The folder to write to; by default a new one under results/.")
  private @Nullable Path out;

  @Option(
      names = {"--overwrite", "--force"},
      scope = INHERIT,
      description = "Replace an earlier result in that folder.")
  private boolean overwrite;

  @Option(
      names = "--set",
      paramLabel = "KEY=YAML",
      scope = INHERIT,
      description = "Replace one key, such as optimiser.starts=4. Repeatable.")
  private List<String> assignments = new ArrayList<>();

  @Option(names = "--seed", paramLabel = "N", scope = INHERIT, description = "Replace the seed.")
  private @Nullable Long seed;

  @Option(
      names = "--threads",
      paramLabel = "N",
      scope = INHERIT,
      description = "By default all cores. The result does not depend on it.")
  private @Nullable Integer threads;

  @Option(
      names = "--plugins",
      paramLabel = "DIR",
      scope = INHERIT,
      description = "A folder of plugin jars, or one jar. Repeatable.")
  private List<Path> jars = new ArrayList<>();

  @Option(names = "--json", scope = INHERIT, description = "Print the result alone, as JSON.")
  private boolean json;

  @Option(names = "--quiet", scope = INHERIT, description = "Print no progress and no summary.")
  private boolean quiet;

  @Option(names = "--debug", scope = INHERIT, description = "Print a failure's stack trace.")
  private boolean debug;

  Optional<Path> out() {
    return Optional.ofNullable(out);
  }

  boolean overwrite() {
    return overwrite;
  }

  boolean json() {
    return json;
  }

  boolean quiet() {
    return quiet;
  }

  boolean debug() {
    return debug;
  }

  Resources resources() {
    int count = Objects.requireNonNullElse(threads, Runtime.getRuntime().availableProcessors());
    if (count < 1 || count > MOST_THREADS) {
      throw new InputException("--threads: give a number from 1 to " + MOST_THREADS);
    }
    return Resources.of(count);
  }

  /** The installed plugins, and those of {@code --plugins}. */
  Plugins plugins() {
    Plugins plugins = new Plugins(Plugins.installed().all(), openSteps);
    for (Path path : jars) {
      plugins = plugins.with(path);
    }
    return plugins;
  }

  /** Each {@code --set}, and then {@code --seed} as one more. */
  List<String> assignments() {
    List<String> all = new ArrayList<>(assignments);
    if (seed != null) {
      all.add("seed=" + seed);
    }
    return all;
  }

  /** The arguments that give another process, in this folder, the same inputs. */
  List<String> forwarded() {
    List<String> arguments = new ArrayList<>();
    assignments().forEach(assignment -> arguments.add("--set=" + assignment));
    jars.forEach(path -> arguments.add("--plugins=" + path));
    return arguments;
  }

  Optional<Integer> threads() {
    return Optional.ofNullable(threads);
  }

  /** A file's document, after {@code --set} and {@code --seed}. */
  Node document(Path file) {
    Node document = Documents.read(file);
    if (document instanceof Node.Mapping keys
        && (keys.get("base").isPresent() || keys.get("records").isPresent())
        && keys.get("model").isEmpty()) {
      throw new InputException(
          file + ": this is a study. Run it with 'outpost study', which checks it with --dry-run.");
    }
    return changed(document);
  }

  /** What the options alone say. */
  Node emptyDocument() {
    return changed(Documents.parse("{}", new Place("the command line", 0, List.of(Path.of("")))));
  }

  private Node changed(Node given) {
    Node document = given;
    for (String assignment : assignments) {
      document = Overrides.apply(document, assignment);
    }
    return seed == null ? document : Overrides.set(document, "--seed", "seed", seed.toString());
  }

  /**
   * The folder of {@code --out}, or else a new one of this name.
   *
   * @param names the files that the command may write
   * @param inputs the files that it reads
   */
  OutputFolder folder(String name, List<String> names, List<Path> inputs) {
    if (out == null) {
      return OutputFolder.fresh(Path.of("results"), name, names);
    }
    OutputFolder.requireSpared(out, names, inputs);
    return OutputFolder.at(out, names, overwrite);
  }

  /** Releases every step that the command has made. */
  void release() {
    openSteps.release();
  }
}
