package io.github.tayberry.samples.musicstore;

/** Who sent a request. An anonymous request has no caller in its context. */
public record Caller(Role role, int id) {
  /** The table in which the caller's id is a key. */
  public enum Role {
    EMPLOYEE,
    CUSTOMER
  }
}
