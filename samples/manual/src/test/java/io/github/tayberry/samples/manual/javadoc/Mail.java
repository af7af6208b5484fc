package io.github.tayberry.samples.manual.javadoc;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

final class Mail {
  static final List<String> WELCOMED = new CopyOnWriteArrayList<>();

  private Mail() {}

  static void welcome(String address) {
    WELCOMED.add(address);
  }
}
