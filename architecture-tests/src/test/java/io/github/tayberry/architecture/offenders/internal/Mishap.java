package io.github.tayberry.architecture.offenders.internal;

/** An internal class that can be thrown. */
public class Mishap extends Exception {
  private static final long serialVersionUID = 1L;
}
