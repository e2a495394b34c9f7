package io.github.tetradssd;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.lang.reflect.Executable;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Describes a promised API in lines, so that any break of a caller loses at least one of them. */
public final class PromisedApi {
  private PromisedApi() {}

  /** Describes the promised types in a folder of classes, which must be on the class path. */
  static List<String> in(Path classes) {
    return types(classes).flatMap(PromisedApi::describe).distinct().sorted().toList();
  }

  /**
   * Returns the promised types in such a folder. Some internal ones load only in a newer Tetrad, so
   * those are left out first.
   */
  public static Stream<Class<?>> types(Path classes) {
    return new ClassFileImporter()
        .importPath(classes).stream()
            .filter(type -> !type.isAnnotatedWith(Internal.class))
            .<Class<?>>map(JavaClass::reflect)
            .filter(PromisedApi::isPromised);
  }

  /** Describes one type. Generic types are kept in full, and inherited members count. */
  static Stream<String> describe(Class<?> type) {
    return Stream.of(shape(type), supertypes(type).map(name -> "is a " + name), members(type))
        .flatMap(lines -> lines)
        .map(line -> type.getName() + ": " + line)
        .map(
            line ->
                line.replaceAll("io\\.github\\.tetradssd\\.|java\\.(lang|util)\\.(?=[A-Z])", ""));
  }

  private static boolean isPromised(Class<?> type) {
    return Modifier.isPublic(type.getModifiers())
        && !type.isAnnotationPresent(Internal.class)
        && (type.getEnclosingClass() == null || isPromised(type.getEnclosingClass()));
  }

  /** Record patterns break on a new component, and implementations on a new abstract method. */
  private static Stream<String> shape(Class<?> type) {
    if (type.isRecord()) {
      return Stream.of(
          "record of "
              + Stream.of(type.getRecordComponents()).map(RecordComponent::getName).toList());
    }
    if (type.isInterface() && !type.isSealed()) {
      return Stream.of(
          "implemented by "
              + Stream.of(type.getMethods())
                  .filter(method -> Modifier.isAbstract(method.getModifiers()))
                  .map(PromisedApi::signature)
                  .sorted()
                  .toList());
    }
    return Stream.of(type.isInterface() ? "interface" : type.isEnum() ? "enum" : "class");
  }

  private static Stream<String> supertypes(Class<?> type) {
    return Stream.concat(
            Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
        .flatMap(
            parent ->
                parent instanceof Class<?> raw && !isPromised(raw)
                    ? supertypes(raw)
                    : Stream.of(parent.getTypeName()));
  }

  private static Stream<String> members(Class<?> type) {
    return Stream.of(
            Stream.of(type.getConstructors())
                .filter(PromisedApi::isOurs)
                .map(constructor -> "new" + parameters(constructor)),
            Stream.of(type.getMethods())
                .filter(PromisedApi::isOurs)
                .filter(method -> !method.getName().matches("equals|hashCode|toString"))
                .map(PromisedApi::signature),
            Stream.of(type.getFields())
                .map(
                    field ->
                        prefix(field)
                            + field.getGenericType().getTypeName()
                            + " "
                            + field.getName()))
        .flatMap(lines -> lines);
  }

  private static boolean isOurs(Executable member) {
    return member.getDeclaringClass().getName().contains("tetradssd")
        && !member.isSynthetic()
        && !member.isAnnotationPresent(Internal.class);
  }

  private static String signature(Method method) {
    return prefix(method)
        + method.getGenericReturnType().getTypeName()
        + " "
        + method.getName()
        + parameters(method);
  }

  private static String parameters(Executable member) {
    return "("
        + names(member.getGenericParameterTypes())
        + (member.isVarArgs() ? "...)" : ")")
        + (member.getExceptionTypes().length == 0
            ? ""
            : " throws " + names(member.getExceptionTypes()));
  }

  private static String names(Type[] types) {
    return Stream.of(types).map(Type::getTypeName).collect(Collectors.joining(", "));
  }

  private static String prefix(Member member) {
    return Modifier.isStatic(member.getModifiers()) ? "static " : "";
  }
}
