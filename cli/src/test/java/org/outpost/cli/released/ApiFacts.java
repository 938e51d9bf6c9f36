package org.outpost.cli.released;

import static org.outpost.cli.released.Fact.when;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.Target;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What code outside a type can use of it. Inherited members count, so one may move upwards. */
final class ApiFacts {
  private final Class<?> type;
  private final List<Fact> facts = new ArrayList<>();

  private ApiFacts(Class<?> type) {
    this.type = type;
  }

  /** The facts of the types with these names, as far as they exist and are visible. */
  static List<Fact> of(Collection<String> names, ClassLoader loader) {
    return names.stream()
        .distinct()
        .sorted()
        .flatMap(name -> load(name, loader))
        .filter(ApiFacts::visible)
        .flatMap(type -> new ApiFacts(type).list())
        .toList();
  }

  private static Stream<Class<?>> load(String name, ClassLoader loader) {
    try {
      return Stream.of(Class.forName(name, false, loader));
    } catch (ClassNotFoundException e) {
      return Stream.empty();
    }
  }

  private static boolean visible(Class<?> type) {
    return visible(type.getModifiers())
        && (type.getEnclosingClass() == null || visible(type.getEnclosingClass()));
  }

  private static boolean visible(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }

  private Stream<Fact> list() {
    supertypes(type).forEach(name -> add("is a " + name));
    Stream.of(type.getDeclaredConstructors())
        .filter(constructor -> visible(constructor.getModifiers()))
        .forEach(constructor -> add(constructor, signature(constructor, "new")));
    List<Method> methods = new ArrayList<>(List.of(type.getMethods()));
    List<Field> fields = new ArrayList<>(List.of(type.getFields()));
    for (Class<?> above = type; above != null; above = above.getSuperclass()) {
      Stream.of(above.getDeclaredMethods()).filter(ApiFacts::isProtected).forEach(methods::add);
      Stream.of(above.getDeclaredFields()).filter(ApiFacts::isProtected).forEach(fields::add);
    }
    methods.removeIf(this::isJavasOwn);
    methods.forEach(this::method);
    fields.forEach(this::field);
    if (type.isAnnotation()) {
      annotation();
    } else if (type.isInterface() && methods.stream().filter(this::isAbstract).count() == 1) {
      add("takes a lambda");
    }
    facts.sort(Comparator.comparing(Fact::member));
    return Stream.concat(Stream.of(declaration()), facts.stream().distinct());
  }

  private Fact declaration() {
    int modifiers = type.getModifiers();
    // An enum's modifiers only tell whether its constants have bodies.
    boolean plain = !type.isEnum();
    String kind = type.isInterface() ? "interface" : plain ? "class" : "enum";
    return Fact.of(
        type.getName(),
        (type.isAnnotation() ? "@" : "") + kind + variables(type.getTypeParameters()),
        when(Modifier.isProtected(modifiers), "protected"),
        when(Modifier.isStatic(modifiers), "static"),
        when(plain && Modifier.isFinal(modifiers), "final"),
        when(plain && type.isSealed(), "sealed"),
        when(plain && !type.isInterface() && Modifier.isAbstract(modifiers), "abstract"));
  }

  private static Stream<String> supertypes(Class<?> type) {
    return Stream.concat(
            Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
        .flatMap(
            above -> {
              Class<?> raw =
                  (Class<?>) (above instanceof ParameterizedType full ? full.getRawType() : above);
              boolean listed = visible(raw) && raw != Object.class;
              // What one of Java's types extends varies with the version of Java.
              return Stream.concat(
                  listed ? Stream.of(above.getTypeName()) : Stream.empty(),
                  raw.getName().startsWith("java.") ? Stream.empty() : supertypes(raw));
            });
  }

  private boolean isJavasOwn(Method method) {
    String call = method.getName() + Arrays.toString(method.getParameterTypes());
    return method.isSynthetic()
        || List.of("toString[]", "hashCode[]", "equals[class java.lang.Object]").contains(call)
        || (method.getDeclaringClass().getName().startsWith("java.")
            && (type.isAnnotation() || !isAbstract(method)));
  }

  private void method(Method method) {
    Object fallback = method.getDefaultValue();
    add(
        method,
        signature(method, method.getName()) + ": " + method.getGenericReturnType().getTypeName(),
        when(isAbstract(method), "abstract"),
        when(Modifier.isFinal(method.getModifiers()) && isExtensible(), "final"),
        when(fallback != null, "default " + Arrays.deepToString(new Object[] {fallback})));
  }

  /** A constant's value is compiled into the code that uses it. */
  private void field(Field field) {
    int modifiers = field.getModifiers();
    boolean constant =
        Modifier.isStatic(modifiers)
            && Modifier.isFinal(modifiers)
            && (field.getType().isPrimitive() || field.getType() == String.class);
    try {
      add(
          field,
          field.getName() + ": " + field.getGenericType().getTypeName(),
          when(Modifier.isFinal(modifiers), "final"),
          constant && field.trySetAccessible() ? "= " + field.get(null) : "");
    } catch (IllegalAccessException e) {
      throw new AssertionError(e);
    }
  }

  private void annotation() {
    Target target = type.getAnnotation(Target.class);
    Retention retention = type.getAnnotation(Retention.class);
    Stream.of(target == null ? ElementType.values() : target.value())
        .forEach(place -> add("goes on " + place));
    add("is kept in " + (retention == null ? "CLASS" : retention.value()));
  }

  private boolean isAbstract(Method method) {
    return Modifier.isAbstract(method.getModifiers())
        && method.getDefaultValue() == null
        && isExtensible();
  }

  private boolean isExtensible() {
    return !type.isEnum() && !Modifier.isFinal(type.getModifiers());
  }

  private static boolean isProtected(Member member) {
    return Modifier.isProtected(member.getModifiers());
  }

  private static String signature(Executable executable, String name) {
    String thrown = names(executable.getGenericExceptionTypes(), ", ");
    return "%s%s(%s)%s"
        .formatted(
            name,
            variables(executable.getTypeParameters()),
            names(executable.getGenericParameterTypes(), ", "),
            when(!thrown.isEmpty(), " throws " + thrown));
  }

  private static String variables(TypeVariable<?>[] variables) {
    return when(
        variables.length > 0,
        Stream.of(variables)
            .map(variable -> variable.getName() + " extends " + names(variable.getBounds(), " & "))
            .collect(Collectors.joining(", ", "<", ">")));
  }

  private static String names(Type[] types, String separator) {
    return Stream.of(types).map(Type::getTypeName).collect(Collectors.joining(separator));
  }

  private void add(String member) {
    facts.add(Fact.of(type.getName(), member));
  }

  private void add(Member member, String text, String... more) {
    List<String> traits = new ArrayList<>(List.of(more));
    traits.add(when(isProtected(member), "protected"));
    traits.add(when(Modifier.isStatic(member.getModifiers()), "static"));
    traits.add(when(member instanceof Executable call && call.isVarArgs(), "varargs"));
    facts.add(Fact.of(type.getName(), text, traits.toArray(String[]::new)));
  }
}
