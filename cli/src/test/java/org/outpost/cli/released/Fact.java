package org.outpost.cli.released;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One thing that a release offers: a line of api.txt, commands.txt or keys.txt.
 *
 * @param owner a type, a command or the path of a key
 * @param member what the owner has, which may never go
 * @param traits a restriction, which may go but not come; a bound, which may only widen; or any
 *     other word, which must stay
 */
record Fact(String owner, String member, List<String> traits) {
  private static final String BAR = " | ";
  private static final Set<String> RESTRICTIONS =
      Set.of("protected", "final", "sealed", "abstract", "required", "positive", "whole");

  static Fact of(String owner, String member, String... traits) {
    return new Fact(owner, member, Stream.of(traits).filter(trait -> !trait.isEmpty()).toList());
  }

  /** The trait if it applies, and otherwise one that {@link #of} leaves out. */
  static String when(boolean applies, String trait) {
    return applies ? trait : "";
  }

  static Fact parse(String line) {
    List<String> parts = List.of(line.split(" \\| "));
    return new Fact(parts.get(0), parts.get(1), parts.subList(2, parts.size()));
  }

  /** Each way in which the present facts would break what was written for the released ones. */
  static List<String> breaks(List<Fact> released, List<Fact> present) {
    Map<String, Fact> before = byName(released);
    Map<String, Fact> now = byName(present);
    List<String> breaks = new ArrayList<>();
    for (Fact fact : released) {
      Fact same = now.get(fact.name());
      if (same == null) {
        breaks.add("gone: " + fact);
      } else if (!fact.isKeptBy(same)) {
        breaks.add("changed: " + fact + ", which is now " + same.traits);
      }
    }
    Set<String> open = released.stream().map(Fact::owner).collect(Collectors.toSet());
    released.stream().filter(fact -> fact.has("sealed")).forEach(fact -> open.remove(fact.owner));
    // Nobody can have written the long form of a key that had none.
    open.removeIf(
        owner ->
            before.containsKey(owner + BAR + "a string")
                && !before.containsKey(owner + BAR + "a mapping"));
    present.stream()
        .filter(fact -> open.contains(fact.owner) && !before.containsKey(fact.name()))
        .filter(fact -> fact.has("abstract") || fact.has("required"))
        .forEach(fact -> breaks.add("newly demanded: " + fact));
    return breaks;
  }

  String name() {
    return owner + BAR + member;
  }

  @Override
  public String toString() {
    return Stream.concat(Stream.of(name()), traits.stream()).collect(Collectors.joining(BAR));
  }

  private static Map<String, Fact> byName(List<Fact> facts) {
    return facts.stream().collect(Collectors.toMap(Fact::name, fact -> fact, (one, other) -> one));
  }

  private boolean isKeptBy(Fact now) {
    return now.bound("min=", Double.NEGATIVE_INFINITY) <= bound("min=", Double.NEGATIVE_INFINITY)
        && now.bound("max=", Double.POSITIVE_INFINITY) >= bound("max=", Double.POSITIVE_INFINITY)
        && Stream.of("static", "flag").allMatch(trait -> now.has(trait) == has(trait))
        && now.traits.stream().filter(RESTRICTIONS::contains).allMatch(this::has)
        && traits.stream()
            .filter(trait -> !RESTRICTIONS.contains(trait) && !trait.matches("(min|max)=.*"))
            .allMatch(now::has);
  }

  private boolean has(String trait) {
    return traits.contains(trait);
  }

  private double bound(String prefix, double absent) {
    return traits.stream()
        .filter(trait -> trait.startsWith(prefix))
        .mapToDouble(trait -> Double.parseDouble(trait.substring(prefix.length())))
        .findFirst()
        .orElse(absent);
  }
}
