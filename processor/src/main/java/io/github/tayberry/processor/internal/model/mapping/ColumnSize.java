package io.github.tayberry.processor.internal.model.mapping;

import com.palantir.javapoet.CodeBlock;

/**
 * How much a column holds.
 *
 * @param maxLength its characters or bytes, which is the largest int where nothing limits them
 * @param calls the calls that tell the runtime
 * @param inWords the limit for a comment, or empty if there is none
 */
public record ColumnSize(int maxLength, CodeBlock calls, String inWords) {
  public static final ColumnSize UNLIMITED =
      new ColumnSize(Integer.MAX_VALUE, CodeBlock.of(""), "");

  /** A length in a unit such as "characters". */
  public static ColumnSize length(int most, String unit) {
    return new ColumnSize(
        most, CodeBlock.of("$Z.maxLength($L)", most), "at most " + most + " " + unit);
  }

  public static ColumnSize digits(int precision, int scale) {
    return new ColumnSize(
        Integer.MAX_VALUE,
        CodeBlock.of("$Z.digits($L, $L)", precision, scale),
        "at most "
            + precision
            + " digits"
            + (scale == 0 ? "" : " with " + scale + " after the point"));
  }

  public static ColumnSize secondDigits(int digits) {
    return new ColumnSize(
        Integer.MAX_VALUE,
        CodeBlock.of("$Z.secondDigits($L)", digits),
        digits == 0 ? "in whole seconds" : "with at most " + digits + " digits of a second");
  }
}
