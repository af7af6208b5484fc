package io.github.tayberry.benchmark.throughput;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Sends documents that all differ, and fails if the heap that survives a collection keeps growing.
 */
final class ManyDocuments {
  private static final int SAMPLES = 5;
  private static final int DOCUMENTS_FOR_EACH_STATEMENT = 40;
  private static final double MOST_GROWTH = 1.1;
  private static final List<String> FIELDS =
      List.of(
          "name",
          "composer",
          "milliseconds",
          "bytes",
          "unitPrice",
          "album { title }",
          "genre { name }");
  private static final Pattern USED = Pattern.compile("used (\\d+)K");

  private ManyDocuments() {}

  static void send(RunningServer server, int documents) throws IOException, InterruptedException {
    List<Long> megabytes = new ArrayList<>();
    for (int sample = 0; sample < SAMPLES; sample++) {
      try (HttpCaller caller = server.connect()) {
        for (int each = 0; each < documents / SAMPLES; each++) {
          caller.call(HttpCaller.request(document(sample * (documents / SAMPLES) + each), "", ""));
          Answers.requireData(server.peer().toString(), caller.body());
        }
      }
      megabytes.add(liveKilobytes(server) / 1024);
    }
    System.out.println(
        "The live heap after each fifth of "
            + documents
            + " different documents, MB: "
            + megabytes);
    if (megabytes.get(SAMPLES - 1) > MOST_GROWTH * Collections.max(megabytes.subList(0, 2))) {
      throw new BenchmarkException("The heap keeps growing.");
    }
  }

  /** Each has an alias and a value of its own. The columns and the limit make a new statement. */
  private static String document(int number) {
    int statement = number / DOCUMENTS_FOR_EACH_STATEMENT;
    String fields =
        IntStream.range(0, FIELDS.size())
            .filter(field -> (statement >> field & 1) == 1)
            .mapToObj(FIELDS::get)
            .collect(joining(" "));
    return "{ list%d: tracks(filters: {id: {inList: [1, %1$d]}}, pagination: {limit: %d}) { id %s } }"
        .formatted(number, 1 + (statement >> FIELDS.size()) % 1000, fields);
  }

  private static long liveKilobytes(RunningServer server) throws IOException, InterruptedException {
    ask(server, "GC.run");
    long used =
        USED.matcher(ask(server, "GC.heap_info").split("Metaspace", -1)[0])
            .results()
            .mapToLong(found -> Long.parseLong(found.group(1)))
            .sum();
    if (used == 0) {
      throw new BenchmarkException("jcmd did not say how much of the heap is used.");
    }
    return used;
  }

  private static String ask(RunningServer server, String command)
      throws IOException, InterruptedException {
    Process jcmd =
        new ProcessBuilder(Launcher.tool("jcmd"), String.valueOf(server.pid()), command).start();
    String answer = new String(jcmd.getInputStream().readAllBytes(), UTF_8);
    jcmd.waitFor();
    return answer;
  }
}
