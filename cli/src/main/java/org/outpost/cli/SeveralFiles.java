package org.outpost.cli;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Stack;
import org.outpost.geodata.text.InputFiles;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/**
 * An option that takes several files would also take an experiment that comes after them. This
 * moves that to the end of the line.
 */
final class SeveralFiles implements CommandLine.IParameterPreprocessor {
  @Override
  @SuppressWarnings("JdkObsolete") // The stack is picocli's. Its top is the next word.
  public boolean preprocess(
      Stack<String> words,
      CommandSpec command,
      CommandLine.Model.ArgSpec option,
      Map<String, Object> info) {
    boolean named = command.positionalParameters().get(0).getValue() instanceof Path;
    for (int i = words.size() - 2; !named && i >= 0 && !words.get(i).startsWith("-"); i--) {
      if (!goesWith(words.peek(), words.get(i))) {
        words.addAll(
            0, words.contains("--") ? List.of(words.remove(i)) : List.of(words.remove(i), "--"));
        break;
      }
    }
    return false;
  }

  private static boolean goesWith(String first, String next) {
    String extension = next.replaceFirst("(?s).*\\.|.*", "");
    return InputFiles.isTable(next)
        || new File(next).isDirectory()
        || (first.endsWith("." + extension) && !extension.matches("(?i)json|ya?ml"));
  }
}
