package io.github.tayberry.processor.internal.model.mapping;

import com.palantir.javapoet.CodeBlock;

/**
 * How much a column holds.
 *
 * @param maxLength its characters or bytes, which is the largest int where nothing limits them
 * @param calls the calls that tell the runtime
 */
public record ColumnSize(int maxLength, CodeBlock calls) {
  public static final ColumnSize UNLIMITED = of(CodeBlock.of(""));

  /** A size that is not a length. */
  public static ColumnSize of(CodeBlock calls) {
    return new ColumnSize(Integer.MAX_VALUE, calls);
  }
}
