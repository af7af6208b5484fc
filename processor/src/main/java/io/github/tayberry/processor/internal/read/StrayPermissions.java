package io.github.tayberry.processor.internal.read;

import io.github.tayberry.processor.internal.diagnostic.Problem;
import io.github.tayberry.processor.internal.mirror.Annotations;
import io.github.tayberry.processor.internal.mirror.ApiAnnotation;
import io.github.tayberry.processor.internal.mirror.Kotlin;
import io.github.tayberry.processor.internal.mirror.Mirrors;
import io.github.tayberry.processor.internal.model.ApiModel;
import io.github.tayberry.processor.internal.model.StoredTypeModel;
import io.github.tayberry.processor.internal.model.WriteModel;
import io.github.tayberry.processor.internal.read.declaration.Declarations;
import io.github.tayberry.processor.internal.read.mutation.WriteTypes;
import io.github.tayberry.processor.internal.read.permission.Permissions;
import io.github.tayberry.processor.internal.read.type.TypeContext;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;

/** Refuses a permission that stands where it would guard nothing. */
record StrayPermissions(TypeContext context, WriteTypes writeTypes, Permissions permissions) {
  private static final List<String> STANDARD = List.of("RolesAllowed", "DenyAll");

  void check(ApiModel api) {
    Set<TypeElement> inputs = new LinkedHashSet<>();
    api.inputTypes().forEach(input -> inputs.add(input.declaration()));
    for (WriteModel write : writeTypes.all()) {
      Optional.ofNullable(write.form()).ifPresent(form -> inputs.add(form.declaration()));
    }
    Set<TypeElement> classes = new LinkedHashSet<>(context.declarations.listed());
    classes.addAll(inputs);
    api.leaves().enums().forEach(each -> classes.add(each.element()));
    for (StoredTypeModel type : api.storedTypes()) {
      classes.add(type.head().declaration());
      classes.add(type.head().managed().element());
    }
    context.plainTypes.all().forEach(type -> classes.add(type.javaType()));
    for (TypeElement type : classes) {
      for (TypeElement each : Mirrors.lineage(type)) {
        checkClass(each, inputs.contains(type));
        Kotlin.membersOf(each)
            .filter(member -> member.getKind().isField() || member.getKind() == ElementKind.METHOD)
            .forEach(member -> checkMember(member, inputs.contains(type)));
      }
    }
  }

  private void checkClass(TypeElement type, boolean isInput) {
    checkNamespace(type);
    if (!isGuarded(type) || Declarations.isManaged(type)) {
      return;
    }
    if (Annotations.of(type).hasOwn(ApiAnnotation.GRAPHQL_EXTENSION)) {
      if (type.getEnclosedElements().stream().anyMatch(StrayPermissions::isUnguardedField)) {
        refuse(type, "Put it on each field that the extension adds.");
      }
    } else if (!permissions.wasConsulted(type)) {
      refuse(
          type,
          isInput || type.getKind() == ElementKind.ENUM
              ? "Guard the fields and operations that use it."
              : "On a class it covers only that class's own queries and mutations. Put it on each type and each @GraphQLWrites.");
    }
  }

  private void checkMember(Element member, boolean ofInput) {
    checkNamespace(member);
    if (!isGuarded(member) || permissions.wasConsulted(member) || isRepeated(member)) {
      return;
    }
    if (ofInput || member.getKind() == ElementKind.ENUM_CONSTANT) {
      refuse(
          member,
          "Guard the operation, or a generated input's field with fieldPermissions in @GraphQLWrites.");
    } else if (Annotations.of(member)
        .hasOwn(
            ApiAnnotation.ROW_RULE,
            ApiAnnotation.BEFORE_WRITE,
            ApiAnnotation.AFTER_WRITE,
            ApiAnnotation.FILTER_HOOK,
            ApiAnnotation.ORDER_HOOK)) {
      refuse(member, "Rules and hooks run for every caller. Take the Caller as a parameter.");
    } else if (member instanceof ExecutableElement method
        && method.getSimpleName().toString().matches("set[^a-z].*")
        && method.getParameters().size() == 1
        && Declarations.isManaged(Mirrors.ownerOf(method))) {
      refuse(member, "Guard a writable field with fieldPermissions in @GraphQLWrites.");
    }
  }

  /**
   * A record has a component's annotation on its field and its accessor, and one of them counts.
   */
  private boolean isRepeated(Element member) {
    TypeElement owner = Mirrors.ownerOf(member);
    return owner.getKind() == ElementKind.RECORD
        && owner.getEnclosedElements().stream()
            .filter(
                twin -> twin.getSimpleName().equals(member.getSimpleName()) && !twin.equals(member))
            .anyMatch(
                twin ->
                    permissions.wasConsulted(twin)
                        || (twin.getKind().isField() && isGuarded(twin)));
  }

  private void checkNamespace(Element element) {
    for (String name : STANDARD) {
      if (Annotations.of(element).named("javax.annotation.security." + name).isPresent()) {
        refuse(element, "Use jakarta.annotation.security." + name + ", not that of javax.");
      }
    }
  }

  private static boolean isUnguardedField(Element member) {
    Annotations annotations = Annotations.of(member);
    return annotations.hasOwn(
            ApiAnnotation.GRAPHQL_FIELD,
            ApiAnnotation.FILTER_FIELD,
            ApiAnnotation.ORDER_FIELD,
            ApiAnnotation.PAGE_FIELD)
        && !isGuarded(member)
        && annotations.named("jakarta.annotation.security.PermitAll").isEmpty();
  }

  private static boolean isGuarded(Element element) {
    Annotations annotations = Annotations.of(element);
    return annotations.hasOwn(ApiAnnotation.PERMISSION)
        || STANDARD.stream()
            .anyMatch(name -> annotations.named("jakarta.annotation.security." + name).isPresent());
  }

  private void refuse(Element element, String remedy) {
    context.report.error(
        Problem.INVALID_PERMISSION.at(
            element,
            "The permission on " + Problem.describe(element) + " would guard nothing. " + remedy));
  }
}
