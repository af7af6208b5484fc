package io.github.tayberry.processor.internal.model;

import com.palantir.javapoet.TypeName;

/**
 * An input type at one place in a program.
 *
 * @param javaType the declared type, with any {@code Optional} or {@code Omittable} around it
 */
public record InputUse(Input input, Absence absence, TypeName javaType) {
  public String graphQL() {
    return input.graphQL() + (absence == Absence.REFUSED ? "!" : "");
  }

  /** What Java gets when the client sends null or nothing. */
  public enum Absence {
    REFUSED("required"),
    NULL("nullable"),
    OPTIONAL("optional"),
    OMITTABLE("omittable");

    private final String readMethod;

    Absence(String readMethod) {
      this.readMethod = readMethod;
    }

    /** The method of the runtime's {@code InputObject} that reads such a value. */
    public String readMethod() {
      return readMethod;
    }
  }
}
