package io.github.tayberry.federation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Labels an element, for contracts and other tools.
 *
 * <pre>{@code
 * @Tag("internal")
 * String note;
 * }</pre>
 *
 * @see Inaccessible
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.TYPE, ElementType.FIELD, ElementType.METHOD, ElementType.PARAMETER})
@Repeatable(Tag.List.class)
public @interface Tag {
  /** The label. */
  String value();

  /** Holds repeated uses. */
  @Documented
  @Retention(RetentionPolicy.CLASS)
  @Target({ElementType.TYPE, ElementType.FIELD, ElementType.METHOD, ElementType.PARAMETER})
  @interface List {
    /** The uses. */
    Tag[] value();
  }
}
