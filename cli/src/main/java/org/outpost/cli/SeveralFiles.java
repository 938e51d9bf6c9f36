package org.outpost.cli;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Stack;
import org.outpost.geodata.text.FileNames;
import org.outpost.geodata.text.InputFiles;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * Lets an option take several files, as a shell's pattern gives them, but not an experiment that
 * comes after them.
 */
final class SeveralFiles implements CommandLine.IParameterConsumer {
  @Override
  @SuppressWarnings("JdkObsolete") // The stack is picocli's.
  public void consumeParameters(
      Stack<String> words, CommandLine.Model.ArgSpec option, CommandSpec command) {
    if (words.isEmpty() || command.optionsMap().containsKey(words.peek().split("=", 2)[0])) {
      throw new CommandLine.ParameterException(
          command.commandLine(),
          "Missing required parameter for option '%s' (FILE)"
              .formatted(((OptionSpec) option).longestName()));
    }
    boolean named = command.positionalParameters().get(0).getValue() instanceof Path;
    List<Path> files = new ArrayList<>(Objects.requireNonNullElse(option.getValue(), List.of()));
    try {
      Path first = Path.of(words.pop());
      files.add(first);
      while (!words.isEmpty()
          && !words.peek().startsWith("-")
          && (named || goesWith(first, Path.of(words.peek())))) {
        files.add(Path.of(words.pop()));
      }
    } catch (InvalidPathException e) {
      throw new CommandLine.ParameterException(command.commandLine(), e.getMessage(), e);
    }
    option.setValue(files);
  }

  private static boolean goesWith(Path first, Path next) {
    String extension = FileNames.extension(next);
    return InputFiles.isTable(next)
        || Files.isDirectory(next)
        || (extension.equals(FileNames.extension(first)) && !extension.matches("|\\.(json|ya?ml)"));
  }
}
