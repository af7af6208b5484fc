package io.github.tayberry.processor.internal.write;

import static java.util.stream.Collectors.joining;

import io.github.tayberry.processor.internal.mirror.Mirrors;
import io.github.tayberry.processor.internal.mirror.ProviderClasses;
import io.github.tayberry.processor.internal.model.ApiModel;
import io.github.tayberry.processor.internal.model.InputTypeModel;
import io.github.tayberry.processor.internal.model.WriteModel;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import javax.lang.model.element.TypeElement;

/** An API's reachability metadata, which tells GraalVM what to keep in a native image. */
final class NativeMetadata {
  private NativeMetadata() {}

  static String path(ApiModel api) {
    return "META-INF/native-image/tayberry/"
        + api.root().getQualifiedName()
        + "/reachability-metadata.json";
  }

  /** The file's text. Java names hold nothing that JSON would have to escape. */
  static String text(ApiModel api, Mirrors mirrors) {
    List<TypeElement> managed =
        api.storedTypes().stream().map(type -> type.head().managed().element()).toList();
    String classes =
        ProviderClasses.reachedFrom(api.root(), managed, inputs(api, mirrors), mirrors)
            .entrySet()
            .stream()
            .map(each -> "    {\"type\": \"" + each.getKey() + "\"" + flags(each.getValue()) + "}")
            .collect(joining(",\n"));
    return """
        {
          "reflection": [
        %s
          ],
          "resources": [
            {"glob": "META-INF/tayberry/%s/**"},
            {"glob": "META-INF/tayberry/trusted-documents.json"}
          ]
        }
        """
        .formatted(classes, api.root().getQualifiedName());
  }

  /** The application's own classes that hold a client's input. */
  private static List<TypeElement> inputs(ApiModel api, Mirrors mirrors) {
    List<InputTypeModel> inputs = new ArrayList<>(api.inputTypes());
    api.writes().stream().map(WriteModel::form).filter(Objects::nonNull).forEach(inputs::add);
    List<TypeElement> classes = new ArrayList<>();
    for (InputTypeModel input : inputs) {
      mirrors.find(input.built().canonicalName(), api.root()).ifPresent(classes::add);
      Optional.ofNullable(input.conversion())
          .flatMap(conversion -> Mirrors.classOf(conversion.getReturnType()))
          .ifPresent(classes::add);
    }
    return classes;
  }

  private static String flags(ProviderClasses.Need need) {
    return switch (need) {
      case NAME -> "";
      case FIELDS -> ", \"allDeclaredFields\": true";
      case MEMBERS ->
          ", \"allDeclaredConstructors\": true, \"allDeclaredFields\": true,"
              + " \"allDeclaredMethods\": true";
    };
  }
}
