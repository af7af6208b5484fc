package io.github.tayberry.processor.internal.mirror;

import com.palantir.javapoet.ClassName;

/** The runtime classes that generated code names. */
public final class Spi {
  private static final String ROOT = "io.github.tayberry";

  public static final ClassName VALUE_TYPE = value("ValueType");
  public static final ClassName VALUE_TYPES = value("ValueTypes");
  public static final ClassName CALL = plan("Call");
  public static final ClassName PLACE = ClassName.get(ROOT + ".spi.query", "Place");
  public static final ClassName CONDITION = query("Condition");
  public static final ClassName ATTRIBUTES = plan("Attributes");

  public static final ClassName WRITES = ClassName.get(ROOT + ".write", "Writes");
  public static final ClassName GENERATED = spi("Generated");

  private Spi() {}

  public static ClassName api(String name) {
    return ClassName.get(ROOT, name);
  }

  public static ClassName query(String name) {
    return ClassName.get(ROOT + ".query", name);
  }

  public static ClassName spi(String name) {
    return ClassName.get(ROOT + ".spi", name);
  }

  public static ClassName value(String name) {
    return ClassName.get(ROOT + ".spi.value", name);
  }

  public static ClassName plan(String name) {
    return ClassName.get(ROOT + ".spi.plan", name);
  }

  public static ClassName filter(String name) {
    return ClassName.get(ROOT + ".spi.filter", name);
  }

  public static ClassName write(String name) {
    return ClassName.get(ROOT + ".spi.write", name);
  }
}
