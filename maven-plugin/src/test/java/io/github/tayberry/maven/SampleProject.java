package io.github.tayberry.maven;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.apache.maven.model.Plugin;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.logging.SystemStreamLog;
import org.apache.maven.project.MavenProject;

/** A project in a folder, with what the processor would have left, that runs goals. */
final class SampleProject {
  final Path folder;
  final List<String> info = new ArrayList<>();
  final List<String> warnings = new ArrayList<>();

  SampleProject(Path folder) {
    this.folder = folder;
  }

  void compile(String rootClass, String sdl) throws IOException {
    write("target/classes/META-INF/tayberry/" + rootClass + "/schema.graphqls", sdl);
    write("target/classes/META-INF/tayberry/" + rootClass + "/api-class", rootClass + "Api\n");
    write("target/classes/" + rootClass.replace('.', '/') + "Api.class", "");
  }

  Path write(String name, String text) throws IOException {
    return write(name, text.getBytes(UTF_8));
  }

  Path write(String name, byte[] bytes) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.write(file, bytes);
  }

  void run(ApiMojo goal) throws MojoFailureException {
    info.clear();
    warnings.clear();
    goal.project = new MavenProject();
    goal.project.setFile(folder.resolve("pom.xml").toFile());
    goal.project.getBuild().setDirectory(folder.resolve("target").toString());
    goal.project.getBuild().setOutputDirectory(folder.resolve("target/classes").toString());
    goal.project.getBuild().setSourceDirectory(folder.resolve("src/main/java").toString());
    String name = goal.getClass().getSimpleName().replace("Mojo", "").toLowerCase(Locale.ROOT);
    goal.execution = new MojoExecution(new Plugin(), name, "test");
    goal.setLog(
        new SystemStreamLog() {
          @Override
          public void info(CharSequence line) {
            info.add(line.toString());
          }

          @Override
          public void warn(CharSequence line) {
            warnings.add(line.toString());
          }
        });
    goal.execute();
  }

  /** The ways in which editors and shells save one text. */
  static List<byte[]> savedForms(String text) {
    List<byte[]> forms = new ArrayList<>();
    for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE")) {
      for (String mark : List.of("", "\uFEFF")) {
        for (String lineEnd : List.of("\n", "\r\n", "\r", "\r\r\n")) {
          forms.add((mark + text.replace("\n", lineEnd)).getBytes(Charset.forName(charset)));
        }
      }
    }
    return forms;
  }
}
