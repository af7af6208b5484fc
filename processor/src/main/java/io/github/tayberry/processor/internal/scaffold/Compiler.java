package io.github.tayberry.processor.internal.scaffold;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.palantir.javapoet.JavaFile;
import io.github.tayberry.processor.internal.diagnostic.Problem;
import io.github.tayberry.processor.internal.diagnostic.Unresolved;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;

/** Runs the JDK's compiler in this process, over drafts and the project's class path. */
final class Compiler implements AutoCloseable {
  private final JavaCompiler javac;
  private final StandardJavaFileManager files;
  private final CompiledProject project;

  Compiler(CompiledProject project) throws IOException {
    JavaCompiler found = ToolProvider.getSystemJavaCompiler();
    if (found == null) {
      throw new ScaffoldException("This Java has no compiler. Run Maven with a JDK.");
    }
    this.javac = found;
    this.project = project;
    this.files = javac.getStandardFileManager(null, Locale.ROOT, UTF_8);
    files.setLocationFromPaths(StandardLocation.CLASS_PATH, project.classPath());
    // Otherwise javac would prefer the sources that some jars hold.
    files.setLocationFromPaths(StandardLocation.SOURCE_PATH, List.of());
  }

  /** Parses the sources, and gives what {@code work} makes of them. Nothing is written. */
  <T> T read(List<JavaFile> sources, Function<Reading, T> work) {
    AtomicReference<T> result = new AtomicReference<>();
    Processor processor =
        new AbstractProcessor() {
          @Override
          public Set<String> getSupportedAnnotationTypes() {
            return Set.of("*");
          }

          @Override
          public SourceVersion getSupportedSourceVersion() {
            return SourceVersion.latestSupported();
          }

          @Override
          public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
            if (result.get() == null && !round.getRootElements().isEmpty()) {
              try {
                result.set(work.apply(Reading.start(processingEnv, round, project)));
              } catch (Unresolved missing) {
                throw new ScaffoldException(
                    Problem.describe(missing.user())
                        + " uses a class that is not on the class path. Add the dependency that has it.");
              }
            }
            return false;
          }
        };
    String errors = run(sources, List.of("-proc:only"), List.of(), processor);
    return Optional.ofNullable(result.get())
        .orElseThrow(
            () -> new ScaffoldException("The compiler cannot read the entities:\n" + errors));
  }

  /** Compiles the sources, and what a processor makes of them, into a folder. */
  void compile(List<JavaFile> sources, Processor processor, Path classes) throws IOException {
    files.setLocationFromPaths(
        StandardLocation.CLASS_OUTPUT, List.of(Files.createDirectories(classes)));
    // Shown to the processor, converters count as the project's own, as in its own build.
    String errors =
        run(
            sources,
            List.of(),
            project.converters().stream()
                .map(name -> name.replaceFirst("(?<=\\w)\\$.*", ""))
                .distinct()
                .toList(),
            processor);
    if (!errors.isEmpty()) {
      throw new ScaffoldException("The entities cannot be served:\n" + errors);
    }
  }

  @Override
  public void close() throws IOException {
    files.close();
  }

  /** Returns the errors, one on each line. */
  private String run(
      List<JavaFile> sources, List<String> options, List<String> classes, Processor processor) {
    DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
    JavaCompiler.CompilationTask task =
        javac.getTask(
            new StringWriter(),
            files,
            diagnostics,
            options,
            classes,
            sources.stream().map(JavaFile::toJavaFileObject).toList());
    task.setProcessors(List.of(processor));
    try {
      task.call();
    } catch (RuntimeException wrapped) {
      throw wrapped.getCause() instanceof ScaffoldException meant ? meant : wrapped;
    }
    return diagnostics.getDiagnostics().stream()
        .filter(each -> each.getKind() == Diagnostic.Kind.ERROR)
        .map(each -> each.getMessage(Locale.ROOT))
        .distinct()
        .collect(joining("\n"));
  }
}
