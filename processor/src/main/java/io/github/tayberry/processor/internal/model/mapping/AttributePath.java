package io.github.tayberry.processor.internal.model.mapping;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.Stream;

/** A way from a class to a basic attribute, through to-one relations and embeddables. */
public record AttributePath(List<Attribute> steps) {
  public ValueTypeModel value() {
    return ((Storage.Basic) last().storage()).value();
  }

  public Attribute last() {
    return steps.get(steps.size() - 1);
  }

  public String dotted() {
    return steps.stream().map(Attribute::name).collect(joining("."));
  }

  /** The calls that follow the path from a paths object, with a leading dot. */
  public String calls() {
    return steps.stream().map(step -> "." + step.accessor() + "()").collect(joining());
  }

  public AttributePath after(List<Attribute> prefix) {
    return new AttributePath(Stream.concat(prefix.stream(), steps.stream()).toList());
  }
}
