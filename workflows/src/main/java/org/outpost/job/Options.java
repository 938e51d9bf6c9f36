package org.outpost.job;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.outpost.api.InputException;
import org.outpost.geodata.text.Decimals;
import org.outpost.geodata.text.Names;
import org.outpost.geodata.text.Nearest;

/**
 * A command's options, by their names on the command line without the dashes. A job asks for each
 * one that it takes, and then has any other refused.
 */
public final class Options {
  private final Map<String, List<Object>> given = new LinkedHashMap<>();
  private final Set<String> asked = new LinkedHashSet<>();

  /** Gives an option some more values. A switch needs none. */
  public Options add(String name, List<?> values) {
    given.computeIfAbsent(name, key -> new ArrayList<>()).addAll(values);
    return this;
  }

  public List<String> texts(String name) {
    return values(name).stream().map(Object::toString).toList();
  }

  public @Nullable String text(String name) {
    return only(name, texts(name)).orElse(null);
  }

  public List<Path> paths(String name) {
    return values(name).stream()
        .map(one -> one instanceof Path path ? path : Path.of(one.toString()))
        .toList();
  }

  public Optional<Path> path(String name) {
    return only(name, paths(name));
  }

  /** Whether a switch is on. */
  public boolean isOn(String name) {
    asked.add(name);
    List<String> words =
        given.getOrDefault(name, List.of(false)).stream().map(Object::toString).toList();
    String word = only(name, words).orElse("true");
    if (!List.of("true", "false").contains(word)) {
      throw new InputException(
          "--%s: this is a switch; give it no value, or true or false".formatted(name));
    }
    return word.equals("true");
  }

  public @Nullable Double number(String name) {
    String text = text(name);
    return text == null
        ? null
        : Decimals.parse(text)
            .orElseThrow(
                () ->
                    new InputException(
                        "--%s: give a number, not %s".formatted(name, Names.quote(text))));
  }

  /** The constants that an option names, in any case. */
  public <E extends Enum<E>> List<E> choices(String name, Class<E> type) {
    List<E> all = List.of(type.getEnumConstants());
    List<String> words = all.stream().map(one -> one.name().toLowerCase(Locale.ROOT)).toList();
    return texts(name).stream()
        .map(
            text ->
                Names.find(words, text)
                    .orElseThrow(
                        () ->
                            new InputException(
                                "--%s: give %s".formatted(name, String.join(" or ", words)))))
        .map(word -> all.get(words.indexOf(word)))
        .toList();
  }

  /** Refuses an option that has not been asked for. */
  public void refuseOthers() {
    for (String name : given.keySet()) {
      if (!asked.contains(name)) {
        throw new InputException(
            "this command has no option %s. %s"
                .formatted(Names.quote(name), Nearest.advice(name, asked)));
      }
    }
  }

  private List<Object> values(String name) {
    asked.add(name);
    List<Object> values = given.get(name);
    if (values != null && values.isEmpty()) {
      throw new InputException("--%s: give it a value".formatted(name));
    }
    return values == null ? List.of() : values;
  }

  private static <T> Optional<T> only(String name, List<T> values) {
    if (values.size() > 1) {
      throw new InputException("--%s: give one value, not %d".formatted(name, values.size()));
    }
    return values.stream().findFirst();
  }
}
