package io.github.tayberry.processor.builds;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tayberry.processor.support.Libraries;
import io.github.tayberry.processor.support.Project;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kotlin.Metadata;
import kotlin.metadata.Attributes;
import kotlin.metadata.KmClass;
import kotlin.metadata.KmClassifier;
import kotlin.metadata.KmFunction;
import kotlin.metadata.KmType;
import kotlin.metadata.KmTypeProjection;
import kotlin.metadata.KmValueParameter;
import kotlin.metadata.KmVariance;
import kotlin.metadata.jvm.JvmExtensionsKt;
import kotlin.metadata.jvm.JvmMetadataVersion;
import kotlin.metadata.jvm.JvmMethodSignature;
import kotlin.metadata.jvm.KotlinClassMetadata;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Java as kapt writes it for a Kotlin class. The {@code kotlin} step of CI runs kapt itself. */
class KotlinStubsTest {
  @TempDir Path folder;

  @Test
  void aDefaultThatJavaCannotUseIsAWarning() {
    Project project = stubWith("");

    assertThat(project.javac(project.sources())).contains("[KotlinDefault] \"words\"");
  }

  @Test
  void theMetadataSaysWhichElementsAreNullable() {
    assertThat(stubWith("@GraphQLArgument(defaultValue = \"[]\")").build().schemaOf("shop.Finder"))
        .contains("join(words: [String]! = []): String!");
  }

  private Project stubWith(String annotation) {
    Metadata metadata = metadata();
    return new Project(
            folder,
            """
            === shop.Finder
            @kotlin.Metadata(mv = {2, 0, 0}, d1 = {%s}, d2 = {%s})
            @GraphQLApi(types = Finder.class)
            public class Finder {
              @GraphQLQuery public String join(%s List<? extends String> words) { return ""; }
            }
            """
                .formatted(literals(metadata.d1()), literals(metadata.d2()), annotation))
        .using(Libraries.holding(Metadata.class));
  }

  /** For {@code fun join(words: List<String?> = listOf()): String}. */
  private static Metadata metadata() {
    KmType word = type("kotlin/String");
    Attributes.setNullable(word, true);
    KmValueParameter words = new KmValueParameter("words");
    words.setType(type("kotlin/collections/List"));
    words.getType().getArguments().add(new KmTypeProjection(KmVariance.INVARIANT, word));
    Attributes.setDeclaresDefaultValue(words, true);
    KmFunction join = new KmFunction("join");
    join.setReturnType(type("kotlin/String"));
    join.getValueParameters().add(words);
    JvmExtensionsKt.setSignature(
        join, new JvmMethodSignature("join", "(Ljava/util/List;)Ljava/lang/String;"));
    KmClass finder = new KmClass();
    finder.setName("shop/Finder");
    finder.getFunctions().add(join);
    return new KotlinClassMetadata.Class(finder, new JvmMetadataVersion(2, 0, 0), 0).write();
  }

  private static KmType type(String name) {
    KmType type = new KmType();
    type.setClassifier(new KmClassifier.Class(name));
    return type;
  }

  private static String literals(String[] texts) {
    return Stream.of(texts)
        .map(
            text ->
                text.chars()
                    .mapToObj("\\%03o"::formatted)
                    .collect(Collectors.joining("", "\"", "\"")))
        .collect(Collectors.joining(", "));
  }
}
