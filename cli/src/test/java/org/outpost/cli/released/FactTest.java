package org.outpost.cli.released;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.outpost.api.settings.Default;
import org.outpost.api.settings.Positive;
import org.outpost.api.settings.Range;
import org.outpost.api.settings.Shorthand;
import org.outpost.config.Shapes;
import org.outpost.plugin.Plugins;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The checker, on small changes whose verdict is known. */
class FactTest {
  /** The verdict, then a public type before and after. */
  private static final List<String[]> TYPES =
      """
      gone | class A { public void f() {} } | class A {}
      gone | class A {} | class B {}
      gone | class A { public int f() { return 0; } } | class A { public long f() { return 0; } }
      gone | interface A { void f(List<String> a); } | interface A { void f(List<Long> a); }
      gone | interface A<T> {} | interface A<T extends Number> {}
      gone | class A { public void f() {} } | class A { public void f() throws Exception {} }
      gone | class A {} | class A { public A(int a) {} }
      gone | class A { public int a; } | class A { public long a; }
      gone | class A { protected void f() {} } | class A { void f() {} }
      gone | class A implements Cloneable {} | class A {}
      gone | class A {} | interface A {}
      gone | enum A { X, Y } | enum A { X }
      gone | record A(int a) {} | record A(int a, int b) {}
      gone | interface A { void f(); } | interface A { default void f() {} }
      gone | @interface A {} | @Target(ElementType.FIELD) @interface A {}
      gone | @Retention(RetentionPolicy.RUNTIME) @interface A {} | @interface A {}
      changed | class A { public void f() {} } | class A { protected void f() {} }
      changed | class A {} | final class A {}
      changed | class A {} | abstract class A {}
      changed | interface A {} | sealed interface A { record B() implements A {} }
      changed | class A { public void f() {} } | class A { public final void f() {} }
      changed | class A { public void f() {} } | class A { public static void f() {} }
      changed | class A { public static void f() {} } | class A { public void f() {} }
      changed | class A { public int a = 1; } | class A { public final int a = 1; }
      changed | class A { public A(int... a) {} } | class A { public A(int[] a) {} }
      changed | interface A { int N = 1; } | interface A { int N = 2; }
      changed | interface A { default void f() {} } | interface A { void f(); }
      changed | @interface A { int a() default 1; } | @interface A { int a() default 2; }
      changed | @interface A { int a() default 1; } | @interface A { int a(); }
      newly | interface A {} | interface A { void f(); }
      newly | interface A {} | interface A extends Runnable {}
      newly | abstract class A {} | abstract class A { protected abstract void f(); }
      newly | @interface A {} | @interface A { int a(); }
      none | class A {} | class A implements Cloneable { public int a; public void f() {} }
      none | interface A { void f(); } | interface A { void f(); default void g() {} }
      none | interface A { void f(); } | interface A extends B {} interface B { void f(); }
      none | final class A { protected A() {} } | class A { public A() {} }
      none | enum A { X } | enum A { X {}, Y }
      none | record A(int a) {} | record A(int a, int b) { public A(int a) { this(a, 0); } }
      none | @interface A { int a(); } | @interface A { int a() default 1; int b() default 2; }
      none | class A { void f() {} private int a; } | class A {}
      """
          .lines()
          .map(line -> line.split(" \\| "))
          .toList();

  enum Two {
    ONE,
    TWO
  }

  enum One {
    ONE
  }

  record Before(@Shorthand @Default("3") @Range(min = 1, max = 9) int k, double x, Two word) {}

  record Wider(
      @Shorthand @Default("3") @Range(min = 0) double k,
      @Default("1") double x,
      Two word,
      @Default("{k: 1}") Needy more) {}

  record Needy(int k) {}

  record Narrower(
      @Default("4") @Range(min = 1, max = 8) int k, @Positive double x, One word, int more) {}

  @TestFactory
  Stream<DynamicTest> changesOfAType(@TempDir Path folder) throws IOException {
    List<List<Fact>> before = compiled(folder.resolve("before"), 1);
    List<List<Fact>> after = compiled(folder.resolve("after"), 2);
    return IntStream.range(0, TYPES.size())
        .mapToObj(
            i ->
                DynamicTest.dynamicTest(
                    String.join(" | ", TYPES.get(i)),
                    () ->
                        assertThat(
                                Fact.breaks(before.get(i), after.get(i)).stream()
                                    .findFirst()
                                    .orElse("none"))
                            .as(String.join(" | ", TYPES.get(i)))
                            .startsWith(TYPES.get(i)[0])));
  }

  @Test
  void keysMayOnlyWiden() {
    assertThat(Fact.breaks(keys(Before.class), keys(Wider.class))).isEmpty();
    assertThat(Fact.breaks(keys(Before.class), keys(Narrower.class)))
        .map(text -> text.replaceFirst(", which.*", ""))
        .containsExactly(
            "changed: a.k | a number | whole | min=1.0 | max=9.0",
            "changed: a.x | a number",
            "gone: a.word | takes two",
            "changed: a | default of k | 3",
            "gone: a | shorthand k",
            "newly demanded: a | key more | required");
  }

  @Test
  void optionsMayOnlyWiden() {
    List<Fact> before = options(option("-n", "--number"));
    assertThat(Fact.breaks(before, options(option("-n", "--number").arity("1..*"), option("-m"))))
        .isEmpty();
    assertThat(
            List.of(
                options(option("--number")),
                options(option("-n", "--number").arity("2")),
                options(option("-n", "--number").type(boolean.class).arity("0")),
                options(option("-n", "--number").required(true)),
                options(option("-n", "--number"), option("-m").required(true))))
        .allSatisfy(after -> assertThat(Fact.breaks(before, after)).isNotEmpty());
  }

  private static OptionSpec.Builder option(String... names) {
    return OptionSpec.builder(names).type(String.class);
  }

  private static List<Fact> options(OptionSpec.Builder... options) {
    CommandSpec command = CommandSpec.create();
    Stream.of(options).forEach(option -> command.addOption(option.build()));
    return CommandFacts.of("a", new CommandLine(command));
  }

  private static List<Fact> keys(Class<?> record) {
    return KeyFacts.of("a", new Shapes(new Plugins(List.of())).of(record));
  }

  /** The facts of each type in one column, after a trip through their text. */
  private static List<List<Fact>> compiled(Path folder, int column) throws IOException {
    StringBuilder source =
        new StringBuilder("import java.lang.annotation.*; import java.util.*; public class All {");
    for (int i = 0; i < TYPES.size(); i++) {
      source.append("public static class C%s { public %s }\n".formatted(i, TYPES.get(i)[column]));
    }
    Path file = Files.createDirectories(folder).resolve("All.java");
    Files.writeString(file, source + "}");
    Release.tool("javac", Stream.of("-proc:none", "-cp", folder, file));
    List<List<Fact>> facts = new ArrayList<>();
    try (URLClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
      for (int i = 0; i < TYPES.size(); i++) {
        facts.add(
            ApiFacts.of(List.of("All$C" + i + "$A"), loader).stream()
                .map(fact -> Fact.parse(fact.toString()))
                .toList());
      }
    }
    return facts;
  }
}
