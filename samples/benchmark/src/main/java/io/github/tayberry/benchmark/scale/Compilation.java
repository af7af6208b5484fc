package io.github.tayberry.benchmark.scale;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.stream.Stream;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/** Compiles a model once, and prints the nanoseconds inside the processor and in all. */
final class Compilation {
  private Compilation() {}

  /** Takes the folder of sources and the output folder. */
  public static void main(String[] args) throws IOException {
    long start = System.nanoTime();
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    TimedProcessor processor = new TimedProcessor();
    try (StandardJavaFileManager files = javac.getStandardFileManager(null, null, null);
        Stream<Path> sources = Files.list(Path.of(args[0]))) {
      JavaCompiler.CompilationTask task =
          javac.getTask(
              null,
              files,
              null,
              List.of("-d", args[1]),
              null,
              files.getJavaFileObjectsFromPaths(sources.toList()));
      task.setProcessors(List.of(processor));
      if (!task.call()) {
        throw new IllegalStateException("The model does not compile.");
      }
    }
    System.out.println(processor.nanos + " " + (System.nanoTime() - start));
  }

  private static final class TimedProcessor extends AbstractProcessor {
    private final Processor tayberry =
        ServiceLoader.load(Processor.class).stream()
            .filter(provider -> provider.type().getName().startsWith("io.github.tayberry."))
            .findFirst()
            .orElseThrow()
            .get();
    private long nanos;

    @Override
    public synchronized void init(ProcessingEnvironment environment) {
      super.init(environment);
      tayberry.init(environment);
    }

    @Override
    public Set<String> getSupportedAnnotationTypes() {
      return tayberry.getSupportedAnnotationTypes();
    }

    @Override
    public SourceVersion getSupportedSourceVersion() {
      return tayberry.getSupportedSourceVersion();
    }

    @Override
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
      long start = System.nanoTime();
      tayberry.process(annotations, round);
      nanos += System.nanoTime() - start;
      return false;
    }
  }
}
