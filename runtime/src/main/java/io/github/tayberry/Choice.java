package io.github.tayberry;

/** A yes or no that can be left to the default. */
public enum Choice {
  /** Leaves the decision where it would otherwise be made. */
  DEFAULT,
  /** Yes. */
  YES,
  /** No. */
  NO
}
