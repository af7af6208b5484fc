package io.github.tayberry.maven;

import io.github.tayberry.maven.internal.bridge.GoalFailure;
import io.github.tayberry.maven.internal.bridge.Launch;
import io.github.tayberry.maven.internal.project.Entities;
import io.github.tayberry.processor.internal.scaffold.CompiledProject;
import io.github.tayberry.processor.internal.scaffold.Scaffold;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;
import org.apache.maven.project.MavenProject;
import org.jspecify.annotations.Nullable;

/** Starts a scaffold from a goal's settings, as people type them. */
final class Scaffolds {
  private Scaffolds() {}

  static CompiledProject project(
      MavenProject project, Libraries libraries, List<String> packages, @Nullable String root)
      throws IOException {
    List<Path> classPath = new ArrayList<>(List.of(ApiMojo.classesOf(project)));
    classPath.addAll(
        libraries.resolve(
            new Launch.Embedded(/* needsTables= */ false, null), /* serves= */ false));
    return Entities.find(
        classPath,
        words(packages).stream().map(each -> packageName("packages", each)).toList(),
        root,
        project.getArtifactId());
  }

  static Scaffold.Options options(@Nullable String into, boolean writes, List<String> strip) {
    return new Scaffold.Options(
        into == null || into.isBlank() ? null : packageName("into", into.strip()),
        writes,
        words(strip));
  }

  private static List<String> words(List<String> setting) {
    return setting.stream()
        .filter(Objects::nonNull)
        .flatMap(each -> Stream.of(each.split("[\\s,;]+", -1)))
        .filter(each -> !each.isEmpty())
        .toList();
  }

  private static String packageName(String setting, String typed) {
    String name = typed.replace('/', '.').replaceFirst("\\.\\**$", "");
    if (!SourceVersion.isName(name)) {
      throw new GoalFailure(
          "`"
              + setting
              + "` is \""
              + typed
              + "\", which is no package name, such as com.example.shop.");
    }
    return name;
  }
}
