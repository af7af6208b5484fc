package io.github.tayberry.processor.internal.mirror;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import kotlin.metadata.Attributes;
import kotlin.metadata.KmClass;
import kotlin.metadata.KmConstructor;
import kotlin.metadata.KmDeclarationContainer;
import kotlin.metadata.KmFunction;
import kotlin.metadata.KmPackage;
import kotlin.metadata.KmProperty;
import kotlin.metadata.KmType;
import kotlin.metadata.KmValueParameter;
import kotlin.metadata.jvm.JvmExtensionsKt;
import kotlin.metadata.jvm.JvmMemberSignature;
import kotlin.metadata.jvm.JvmMetadataUtil;
import kotlin.metadata.jvm.KotlinClassMetadata;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;

/**
 * What only a Kotlin class's metadata shows: which type arguments are nullable, and which
 * parameters have defaults. Kotlin's libraries are loaded only for such a class.
 */
final class KotlinSignatures {
  static final String METADATA = "kotlin.Metadata";

  private final KmDeclarationContainer declarations;

  private KotlinSignatures(KmDeclarationContainer declarations) {
    this.declarations = declarations;
  }

  static KotlinSignatures in(Annotation metadata) {
    KotlinClassMetadata read =
        KotlinClassMetadata.readLenient(
            JvmMetadataUtil.Metadata(
                metadata.integer("k"),
                metadata.values("mv").stream().mapToInt(Integer.class::cast).toArray(),
                metadata.strings("d1").toArray(String[]::new),
                metadata.strings("d2").toArray(String[]::new),
                null,
                null,
                metadata.integer("xi")));
    if (read instanceof KotlinClassMetadata.Class type) {
      return new KotlinSignatures(type.getKmClass());
    }
    return new KotlinSignatures(
        read instanceof KotlinClassMetadata.FileFacade file
            ? file.getKmPackage()
            : new KmPackage());
  }

  /** The nullable places inside a member's type, as paths of type-argument positions. */
  List<String> nullableInside(Element member) {
    List<String> paths = new ArrayList<>();
    typeOf(member).ifPresent(type -> addNullable(type, "", paths));
    return paths;
  }

  boolean hasDefault(Element member) {
    return parameter(member).filter(Attributes::getDeclaresDefaultValue).isPresent();
  }

  private static void addNullable(KmType type, String path, List<String> paths) {
    for (int index = 0; index < type.getArguments().size(); index++) {
      KmType argument = type.getArguments().get(index).getType();
      if (argument != null) {
        if (Attributes.isNullable(argument)) {
          paths.add(path + index);
        }
        addNullable(argument, path + index, paths);
      }
    }
  }

  private Optional<KmType> typeOf(Element member) {
    if (member instanceof ExecutableElement method) {
      return function(method)
          .map(KmFunction::getReturnType)
          .or(() -> property(JvmExtensionsKt::getGetterSignature, method));
    }
    if (member.getEnclosingElement() instanceof ExecutableElement method) {
      return parameter(member)
          .map(KmValueParameter::getType)
          .or(() -> property(JvmExtensionsKt::getSetterSignature, method));
    }
    return property(JvmExtensionsKt::getFieldSignature, member);
  }

  private Optional<KmType> property(
      Function<KmProperty, @Nullable JvmMemberSignature> signature, Element member) {
    return declarations.getProperties().stream()
        .filter(property -> names(signature.apply(property), member))
        .findFirst()
        .map(KmProperty::getReturnType);
  }

  private Optional<KmValueParameter> parameter(Element member) {
    if (!(member.getEnclosingElement() instanceof ExecutableElement method)) {
      return Optional.empty();
    }
    Optional<List<KmValueParameter>> declared =
        method.getKind() == ElementKind.CONSTRUCTOR && declarations instanceof KmClass type
            ? best(
                    type.getConstructors().stream(),
                    KmConstructor::getValueParameters,
                    JvmExtensionsKt::getSignature,
                    method)
                .map(KmConstructor::getValueParameters)
            : function(method).map(KmFunction::getValueParameters);
    // From the end, since an extension function's receiver comes first in Java.
    int fromEnd = method.getParameters().size() - Parameters.of(method).indexOf(member);
    return declared.filter(all -> fromEnd <= all.size()).map(all -> all.get(all.size() - fromEnd));
  }

  private Optional<KmFunction> function(ExecutableElement method) {
    return best(
        declarations.getFunctions().stream(),
        KmFunction::getValueParameters,
        JvmExtensionsKt::getSignature,
        method);
  }

  /**
   * A descriptor can name kapt's stand-in for a generated class, so overloads are told apart by
   * their parameters' number and names.
   */
  private static <T> Optional<T> best(
      Stream<T> candidates,
      Function<T, List<KmValueParameter>> parameters,
      Function<T, @Nullable JvmMemberSignature> signature,
      ExecutableElement method) {
    List<String> names =
        method.getParameters().stream().map(each -> each.getSimpleName().toString()).toList();
    return candidates
        .filter(candidate -> names(signature.apply(candidate), method))
        .filter(
            candidate ->
                Type.getArgumentCount(requireNonNull(signature.apply(candidate)).getDescriptor())
                    == names.size())
        .max(
            Comparator.comparingLong(
                candidate ->
                    parameters.apply(candidate).stream()
                        .filter(each -> names.contains(each.getName()))
                        .count()));
  }

  private static boolean names(@Nullable JvmMemberSignature signature, Element member) {
    return signature != null && member.getSimpleName().contentEquals(signature.getName());
  }
}
