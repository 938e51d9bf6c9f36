package org.outpost.cli.released;

import static org.outpost.cli.released.Fact.when;

import java.lang.reflect.Constructor;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** The commands, with each name of each option. */
final class CommandFacts {
  private CommandFacts() {}

  static List<Fact> present() {
    try {
      // The root command is no public class, and is only described here, never run.
      Constructor<?> root = Class.forName("org.outpost.cli.Outpost").getDeclaredConstructors()[0];
      root.setAccessible(true);
      return of("outpost", new CommandLine(root.newInstance(new Object[root.getParameterCount()])));
    } catch (ReflectiveOperationException e) {
      throw new AssertionError(e);
    }
  }

  static List<Fact> of(String command, CommandLine line) {
    List<Fact> facts = new ArrayList<>(List.of(Fact.of(command, "command")));
    for (OptionSpec option : line.getCommandSpec().options()) {
      for (String name : option.names()) {
        facts.add(argument(command, name, option, "as " + option.longestName()));
      }
    }
    for (PositionalParamSpec parameter : line.getCommandSpec().positionalParameters()) {
      facts.add(argument(command, "parameter " + parameter.index().min(), parameter, ""));
    }
    line.getSubcommands().forEach((name, below) -> facts.addAll(of(command + " " + name, below)));
    return facts;
  }

  private static Fact argument(String command, String name, ArgSpec argument, String alias) {
    Object initial =
        argument.defaultValue() == null ? argument.initialValue() : argument.defaultValue();
    boolean flag = argument.arity().max() == 0;
    List<String> traits =
        new ArrayList<>(
            List.of(
                when(!alias.equals("as " + name), alias),
                flag ? "flag" : "min=" + argument.arity().min(),
                when(!flag && !argument.arity().isVariable(), "max=" + argument.arity().max()),
                when(argument.required(), "required"),
                when(argument.isMultiValue(), "repeatable"),
                when(
                    !flag && initial != null && !(initial instanceof Collection),
                    "default " + initial)));
    Stream.of(argument.auxiliaryTypes())
        .filter(Class::isEnum)
        .flatMap(type -> Stream.of(type.getEnumConstants()))
        .forEach(word -> traits.add("takes " + word.toString().toLowerCase(Locale.ROOT)));
    return Fact.of(command, name, traits.toArray(String[]::new));
  }
}
