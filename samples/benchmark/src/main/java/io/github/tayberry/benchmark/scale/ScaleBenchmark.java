package io.github.tayberry.benchmark.scale;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * Times the processor, the whole compilation and the building of the API for models of several
 * sizes. Each timing has a new JVM, as a build and a start-up have.
 */
public final class ScaleBenchmark {
  private ScaleBenchmark() {}

  /** Takes a folder to work in, the number of runs, and the numbers of entities. */
  public static void main(String[] args) throws IOException, InterruptedException {
    Path work = Path.of(args[0]);
    List<Integer> sizes = Stream.of(args).skip(2).map(Integer::valueOf).toList();
    List<Run> runs = new ArrayList<>();
    // Sizes take turns, so that a busy moment does not fall on one alone.
    for (int run = 0; run < Integer.parseInt(args[1]); run++) {
      for (int entities : sizes) {
        runs.add(measure(work.resolve("model-" + entities), entities));
      }
    }

    System.out.printf(
        "Java %s, %d cores. Seconds: median (least to most) of %s runs.%n%n",
        Runtime.version(), Runtime.getRuntime().availableProcessors(), args[1]);
    System.out.println(
        "| Entities | Processor | Whole compilation | Building the API | Largest class |");
    System.out.println("|---|---|---|---|---|");
    for (int entities : sizes) {
      List<Run> own = runs.stream().filter(run -> run.entities() == entities).toList();
      System.out.printf(
          "| %d | %s | %s | %s | %d KB |%n",
          entities,
          summary(own, Run::processor),
          summary(own, Run::compilation),
          summary(own, Run::startUp),
          own.get(0).largestClass() / 1024);
    }
  }

  private static Run measure(Path folder, int entities) throws IOException, InterruptedException {
    for (Path old : contentsOf(folder)) {
      Files.delete(old);
    }
    Path sources = folder.resolve("sources");
    Path classes = Files.createDirectories(folder.resolve("classes"));
    GeneratedModel.write(sources, entities);

    double[] compiled =
        inNewJvm(classes, Compilation.class, sources.toString(), classes.toString());
    double[] started = inNewJvm(classes, StartUp.class, String.valueOf(entities));
    long largest =
        contentsOf(classes).stream()
            .filter(file -> file.toString().endsWith(".class"))
            .mapToLong(file -> file.toFile().length())
            .max()
            .orElseThrow();
    return new Run(entities, compiled[0], compiled[1], started[0], largest);
  }

  /** The timings that a class prints, in seconds. */
  private static double[] inNewJvm(Path classes, Class<?> main, String... args)
      throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                classes + File.pathSeparator + System.getProperty("java.class.path"),
                main.getName()));
    command.addAll(List.of(args));
    Process java =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    String output = new String(java.getInputStream().readAllBytes(), UTF_8);
    if (java.waitFor() != 0) {
      throw new IllegalStateException(main.getSimpleName() + " failed.");
    }
    return Stream.of(output.strip().split(" ", -1))
        .mapToDouble(nanos -> Long.parseLong(nanos) / 1e9)
        .toArray();
  }

  private static String summary(List<Run> runs, ToDoubleFunction<Run> timing) {
    double[] sorted = runs.stream().mapToDouble(timing).sorted().toArray();
    return String.format(
        "%.2f (%.2f to %.2f)", sorted[sorted.length / 2], sorted[0], sorted[sorted.length - 1]);
  }

  /** Everything in a folder, each file before the folder that holds it. */
  private static List<Path> contentsOf(Path folder) throws IOException {
    try (Stream<Path> all = Files.walk(Files.createDirectories(folder))) {
      return all.sorted(Comparator.reverseOrder()).toList();
    }
  }

  private record Run(
      int entities, double processor, double compilation, double startUp, long largestClass) {}
}
