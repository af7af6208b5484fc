package io.github.tayberry.processor.internal.scaffold;

import com.palantir.javapoet.ClassName;
import io.github.tayberry.processor.internal.mirror.Annotation;
import io.github.tayberry.processor.internal.mirror.Annotations;
import io.github.tayberry.processor.internal.mirror.ApiAnnotation;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** Finds the project's root, or chooses the name and the package of a new one. */
final class Roots {
  private Roots() {}

  /** Drafts that have a root and nothing else yet. */
  static Drafts start(Reading reading, CompiledProject project, @Nullable String into) {
    Optional<TypeElement> own =
        reading.classes(Stream.ofNullable(project.root()).toList()).stream().findFirst();
    if (own.isPresent()) {
      Root root = read(own.get());
      String beside = root.name.packageName();
      return new Drafts(
          root,
          into != null
              ? into
              : root.packages.isEmpty() || root.packages.contains(beside)
                  ? beside
                  : root.packages.iterator().next());
    }
    List<TypeElement> entities = reading.classes(project.entities());
    String packageName =
        into != null
            ? into
            : packageBeside(entities.stream().map(reading.mirrors()::packageOf).toList());
    // A declaration may need any name that ends in Type, and an entity's name would confuse.
    String name =
        Stream.iterate(Naming.rootName(project.name()), taken -> taken + "Graph")
            .filter(
                each ->
                    !each.endsWith("Type")
                        && entities.stream()
                            .noneMatch(
                                entity ->
                                    entity
                                        .getSimpleName()
                                        .toString()
                                        .matches(Pattern.quote(each) + "(Api)?")))
            .filter(
                each ->
                    Stream.of(each, each + "Api")
                        .allMatch(
                            simple ->
                                reading
                                    .classes(
                                        List.of(ClassName.get(packageName, simple).canonicalName()))
                                    .isEmpty()))
            .findFirst()
            .orElseThrow();
    Root root = new Root(ClassName.get(packageName, name), true);
    reading
        .classes(project.declarations())
        .forEach(each -> root.packages.add(reading.mirrors().packageOf(each)));
    return new Drafts(root, packageName);
  }

  private static Root read(TypeElement own) {
    Root root = new Root(ClassName.get(own), false);
    Annotation api = Annotations.of(own).own(ApiAnnotation.GRAPHQL_API).orElseThrow();
    api.classes("types").forEach(type -> root.types.add(ClassName.get(type)));
    if (Annotations.of(own).hasOwn(ApiAnnotation.GRAPHQL_TYPE)) {
      root.types.add(root.name);
    }
    root.packages.addAll(api.strings("packages"));
    api.nestedList("rename")
        .forEach(rename -> root.renames.put(rename.string("from"), rename.string("to")));
    return root;
  }

  /** The package {@code graphql} in the one that holds all of these. */
  private static String packageBeside(List<String> packages) {
    if (packages.contains("")) {
      // Nothing in a named package can name those classes.
      return "";
    }
    String common = packages.get(0) + ".";
    for (String each : packages) {
      while (!(each + ".").startsWith(common)) {
        common = common.substring(0, common.lastIndexOf('.', common.length() - 2) + 1);
      }
    }
    // On its own, "graphql" is graphql-java's package.
    return common.isEmpty() ? "api" : common + "graphql";
  }
}
