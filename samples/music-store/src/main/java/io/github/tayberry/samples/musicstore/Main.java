package io.github.tayberry.samples.musicstore;

import java.util.logging.Level;
import java.util.logging.Logger;

/** Runs the music store until the process is stopped. */
public final class Main {
  private Main() {}

  /** Takes the flags that {@code --help} lists. */
  public static void main(String[] args) {
    // Drivers log a failed start at length, and it is reported below in one line.
    Logger.getLogger("").setLevel(Level.OFF);
    try {
      Options options = Options.parse(args);
      if (options.help()) {
        System.out.println(Options.USAGE);
        return;
      }
      RunningStore store = RunningStore.start(options);
      Runtime.getRuntime().addShutdownHook(new Thread(store::close));
      Logger.getLogger("").setLevel(Level.WARNING);
      System.out.println("GraphiQL is at " + store.server().uri());
    } catch (StartupException failure) {
      System.err.println(failure.getMessage());
      System.exit(1);
    }
  }
}
