package io.github.tayberry.processor.internal.write;

import io.github.tayberry.processor.internal.mirror.Mirrors;
import io.github.tayberry.processor.internal.mirror.ProviderClasses;
import io.github.tayberry.processor.internal.model.ApiModel;
import io.github.tayberry.processor.internal.model.InputTypeModel;
import io.github.tayberry.processor.internal.model.WriteModel;
import io.github.tayberry.processor.internal.text.JsonObject;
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

  static String text(ApiModel api, Mirrors mirrors) {
    List<TypeElement> managed =
        api.storedTypes().stream().map(type -> type.head().managed().element()).toList();
    List<JsonObject> classes =
        ProviderClasses.reachedFrom(api.root(), managed, inputs(api, mirrors), mirrors)
            .entrySet()
            .stream()
            .map(each -> entry(each.getKey(), each.getValue()))
            .toList();
    return JsonObject.of("reflection", classes)
        .with(
            "resources",
            List.of(
                JsonObject.of("glob", "META-INF/tayberry/" + api.root().getQualifiedName() + "/**"),
                JsonObject.of("glob", "META-INF/tayberry/trusted-documents.json")))
        .toFile();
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

  private static JsonObject entry(String className, ProviderClasses.Need need) {
    JsonObject entry = JsonObject.of("type", className);
    return switch (need) {
      case NAME -> entry;
      case FIELDS -> entry.with("allDeclaredFields", true);
      case MEMBERS ->
          entry
              .with("allDeclaredConstructors", true)
              .with("allDeclaredFields", true)
              .with("allDeclaredMethods", true);
    };
  }
}
