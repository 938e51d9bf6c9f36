package org.outpost.cli;

import java.io.File;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** How to start this same Outpost again, on this machine or one that shares its files. */
public final class ThisProgram {
  /** Options that tie a Java to one debugger, profiler or terminal. */
  private static final Pattern OWN_OPTION =
      Pattern.compile("-(agent|javaagent|Xrunjdwp|Doutpost\\.terminal).*");

  private ThisProgram() {}

  /** This Java, with its options and class path, up to Outpost's own arguments. */
  public static List<String> command() {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
        .filter(option -> !OWN_OPTION.matcher(option).matches())
        .forEach(command::add);
    String classPath = System.getProperty("java.class.path");
    boolean oneJar = classPath.endsWith(".jar") && !classPath.contains(File.pathSeparator);
    command.addAll(
        oneJar ? List.of("-jar", classPath) : List.of("-cp", classPath, Main.class.getName()));
    return command;
  }

  /** The variables that decide how Java reads file names and arguments. */
  static Map<String, String> environment() {
    Map<String, String> environment = new TreeMap<>(System.getenv());
    environment.keySet().retainAll(List.of("LANG", "LC_ALL", "LC_CTYPE"));
    return environment;
  }
}
