package hyperj.release;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import hyperj.model.Step;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The Java that the manual supports or names, as one line for each thing that callers rely on. */
public final class JavaSurface {
  /** With all their public members. */
  private static final List<String> WHOLE =
      List.of(
          "HyperJ",
          "task.BadInputException",
          "task.Task",
          "task.Listener",
          "task.Engine",
          "cube.ClassMap",
          "cube.Legend",
          "cube.MapClass",
          "io.CubeFiles",
          "io.format.ChunkedRaster",
          "task.Progress",
          "nn.Activation",
          "nn.Optimizer",
          "nn.RateCurve",
          "nn.Network",
          "cli.Main",
          "imagej.Bridge",
          "imagej.WorkbenchPlugin");

  /** Others implement or build on these, so the types in their signatures count too. */
  private static final List<String> EXTENDED =
      List.of(
          "method.Method",
          "method.Option",
          "model.Training",
          "model.Step",
          "model.Samples",
          "model.Stage",
          "model.PixelStage",
          "model.WindowStage",
          "model.Field",
          "task.Listener",
          "io.format.Format");

  /** With only the methods listed. */
  private static final Map<String, Set<String>> PARTLY =
      Map.of(
          "hyperj.model.Model", Set.of(),
          "hyperj.cube.Labels", Set.of(),
          "hyperj.cube.Cube", Set.of("width", "height", "bands", "image", "close", "wrap"),
          "hyperj.spark.Submit", Set.of("main"));

  private JavaSurface() {}

  static Stream<String> lines() {
    return Stream.concat(
        wholeTypes()
            .flatMap(type -> Stream.concat(outline(type), members(type).map(JavaSurface::line))),
        Stream.concat(partly(), steps().map(JavaSurface::line)));
  }

  /** The classes that must stay public, whoever uses them. */
  public static Stream<Class<?>> types() {
    return Stream.of(
            wholeTypes(),
            steps().<Class<?>>map(Method::getDeclaringClass),
            PARTLY.keySet().stream().<Class<?>>map(JavaSurface::load))
        .flatMap(types -> types);
  }

  private static Stream<Class<?>> wholeTypes() {
    Stream<Class<?>> inSignatures =
        Stream.concat(named(EXTENDED).flatMap(JavaSurface::members), steps())
            .flatMap(JavaSurface::signature);
    return Stream.of(named(WHOLE), named(EXTENDED), inSignatures, stepClasses())
        .flatMap(types -> types)
        .filter(type -> type.getName().startsWith("hyperj.") && !PARTLY.containsKey(type.getName()))
        .distinct();
  }

  private static Stream<String> partly() {
    return PARTLY.entrySet().stream()
        .flatMap(
            entry ->
                Stream.concat(
                    Stream.of("type " + entry.getKey() + " is " + access(load(entry.getKey()))),
                    members(load(entry.getKey()))
                        .filter(member -> entry.getValue().contains(member.getName()))
                        .map(JavaSurface::line)));
  }

  private static Stream<Class<?>> stages() {
    return new ClassFileImporter()
            .withImportOption(location -> !location.contains("/test-classes/"))
            .importPackages("hyperj.stage")
            .stream()
            .<Class<?>>map(JavaClass::reflect)
            .filter(type -> Modifier.isPublic(type.getModifiers()));
  }

  private static Stream<Class<?>> stepClasses() {
    return stages().filter(Step.class::isAssignableFrom);
  }

  private static Stream<Method> steps() {
    return stages()
        .flatMap(type -> Stream.of(type.getMethods()))
        .filter(method -> Step.class.isAssignableFrom(method.getReturnType()));
  }

  /** A further abstract method breaks each implementation, so one line lists them all. */
  private static Stream<String> outline(Class<?> type) {
    String start = "type " + type.getName();
    Stream<String> parents =
        Stream.concat(Stream.ofNullable(type.getSuperclass()), Stream.of(type.getInterfaces()))
            .filter(parent -> parent != Object.class)
            .map(parent -> start + " extends " + parent.getName());
    String required =
        Stream.of(type.getMethods())
            .filter(m -> Modifier.isAbstract(m.getModifiers()) && m.getDefaultValue() == null)
            .map(m -> m.getName() + "/" + m.getParameterCount())
            .sorted()
            .collect(Collectors.joining(" "));
    return Stream.concat(
        parents,
        type.isInterface()
            ? Stream.of(start + " is " + access(type), start + " requires [" + required + "]")
            : Stream.of(start + " is " + access(type)));
  }

  private static String access(Class<?> type) {
    return (Modifier.isPublic(type.getModifiers()) ? "a public " : "a hidden ")
        + (type.isInterface() ? "interface" : "class");
  }

  private static Stream<Member> members(Class<?> type) {
    return Stream.<Member[]>of(type.getConstructors(), type.getMethods(), type.getFields())
        .flatMap(Arrays::stream)
        .filter(member -> member.getDeclaringClass() == type && !member.isSynthetic())
        .filter(member -> !Set.of("equals", "hashCode", "toString").contains(member.getName()));
  }

  private static Stream<Class<?>> signature(Member member) {
    String text = line(member).replaceAll("hyperj[\\w.$]+\\(", "(");
    return Pattern.compile("hyperj(\\.[\\w$]+)+")
        .matcher(member instanceof Executable ? text : "")
        .results()
        .map(name -> load(name.group()));
  }

  private static String line(Member member) {
    String signature =
        member instanceof Executable code
            ? code.toGenericString()
            : ((Field) member).toGenericString();
    return "member " + signature.replaceAll("\\b(public|final|abstract|default|synchronized) ", "");
  }

  private static Stream<Class<?>> named(List<String> names) {
    return names.stream().map(name -> load("hyperj." + name));
  }

  private static Class<?> load(String name) {
    try {
      return Class.forName(name, false, JavaSurface.class.getClassLoader());
    } catch (ClassNotFoundException e) {
      throw new AssertionError("The manual names " + name + ", which is gone", e);
    }
  }
}
