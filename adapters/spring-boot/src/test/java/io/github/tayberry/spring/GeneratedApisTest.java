package io.github.tayberry.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import io.github.tayberry.spi.ApiDefinition;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;

class GeneratedApisTest {
  @TempDir Path classes;

  /** Stands for a generated class. */
  public static final class Found {
    public static ApiDefinition definition() {
      ApiDefinition api =
          new ApiDefinition(ApiDefinition.VERSION, name -> InputStream.nullInputStream());
      api.needsInstance(Found.class);
      return api;
    }
  }

  @Test
  void withNoApiItSaysHowToGenerateOne() {
    assertThatIllegalStateException()
        .isThrownBy(() -> find(null))
        .withMessageContaining("annotationProcessorPaths");
  }

  @Test
  void whatARenamedRootLeftBehindIsIgnored() throws IOException {
    list("java.lang.String", Found.class.getName());
    list("shop.Renamed", "shop.RenamedApi");

    assertThat(find(null).resolverClasses()).containsExactly(Found.class);
  }

  @Test
  void ofSeveralThePropertyChoosesOne() throws IOException {
    list("java.lang.Integer", "java.lang.Object");
    list("java.lang.String", Found.class.getName());

    assertThat(find("java.lang.String ").resolverClasses()).containsExactly(Found.class);
    assertThatIllegalStateException()
        .isThrownBy(() -> find(null))
        .withMessageContaining("tayberry.root to one of [java.lang.Integer, java.lang.String]");
    assertThatIllegalStateException()
        .isThrownBy(() -> find("Shop"))
        .withMessageContaining("tayberry.root is Shop");
  }

  @Test
  void aResolverClassWithNoBeanIsNamed() {
    assertThatIllegalStateException()
        .isThrownBy(
            () -> GeneratedApis.resolvers(Found.definition(), new DefaultListableBeanFactory()))
        .withMessageContainingAll(Found.class.getName(), "@Component");
  }

  private void list(String root, String className) throws IOException {
    Path folder = Files.createDirectories(classes.resolve("META-INF/tayberry/" + root));
    Files.writeString(folder.resolve("api-class"), className + "\n");
  }

  private ApiDefinition find(String root) throws IOException {
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {classes.toUri().toURL()}, getClass().getClassLoader())) {
      return GeneratedApis.find(loader, root);
    }
  }
}
