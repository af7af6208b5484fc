package io.github.tayberry.samples.quickstart;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Runs the sample in a process of its own, to see all that it prints. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class OrchardTest {
  private Process orchard;

  @AfterEach
  void stop() {
    orchard.destroyForcibly();
  }

  @Test
  void printsItsAddressFirstAndServesFruitsThere() throws Exception {
    start("0");
    String line = orchard.inputReader().readLine();
    assertThat(line).startsWith("GraphiQL is at http://127.0.0.1:");

    HttpRequest request =
        HttpRequest.newBuilder(URI.create(line.substring(line.indexOf("http"))))
            .header("Content-Type", "application/json")
            .POST(
                BodyPublishers.ofString("{\"query\":\"{fruit(id:1){color{name fruits{name}}}}\"}"))
            .build();
    assertThat(HttpClient.newHttpClient().send(request, BodyHandlers.ofString()).body())
        .isEqualToIgnoringWhitespace(
            """
            {"data": {"fruit": {"color":
              {"name": "red", "fruits": [{"name": "tayberry"}, {"name": "strawberry"}]}}}}
            """);
  }

  @Test
  void endsWithOneLineWhenThePortIsBusy() throws Exception {
    try (ServerSocket busy = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      start(String.valueOf(busy.getLocalPort()));
      assertEndsWith("Cannot listen on 127.0.0.1:" + busy.getLocalPort());
    }
  }

  @Test
  void endsWithOneLineWhenTheArgumentIsNoPort() throws Exception {
    start("--fast");
    assertEndsWith("The only argument is a port number, but got: --fast");
  }

  private void start(String argument) throws IOException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String classPath = System.getProperty("java.class.path");
    ProcessBuilder builder =
        new ProcessBuilder(java, "-cp", classPath, Orchard.class.getName(), argument);
    // The JVM announces these on standard error.
    builder.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS"));
    orchard = builder.redirectErrorStream(true).start();
  }

  private void assertEndsWith(String message) throws InterruptedException {
    assertThat(orchard.inputReader().lines().toList())
        .singleElement()
        .asString()
        .startsWith(message);
    assertThat(orchard.waitFor()).isNotZero();
  }
}
