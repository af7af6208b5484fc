package io.github.tayberry.processor.internal.model.mapping;

import com.palantir.javapoet.ClassName;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import javax.lang.model.element.TypeElement;

/**
 * An entity or an embeddable.
 *
 * @param attributes every persistent attribute, inherited ones too, by name
 * @param guarded whether it has a Hibernate filter, a tenant, soft deletes or restricted links
 * @param restricted whether anything of Hibernate's can hide one of its rows
 */
public record ManagedClass(
    TypeElement element,
    ClassName paths,
    boolean isEntity,
    SortedMap<String, Attribute> attributes,
    boolean guarded,
    boolean restricted) {
  public ClassName className() {
    return ClassName.get(element);
  }

  public List<Attribute> idAttributes() {
    return attributes.values().stream().filter(Attribute::isId).toList();
  }

  /** The attribute that is the whole key, if one is and it is no relation. */
  public Optional<Attribute> singleId() {
    List<Attribute> ids = idAttributes();
    return ids.size() == 1 && !(ids.get(0).storage() instanceof Storage.Entity)
        ? Optional.of(ids.get(0))
        : Optional.empty();
  }
}
