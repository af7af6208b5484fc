package io.github.tayberry;

import java.util.List;
import java.util.stream.Stream;

/**
 * What an operation would do, found without running it. A statement is counted once, though it is
 * skipped when it has no parents and repeated for each 2,000 of them.
 *
 * @param steps the root fields that do any work
 * @param notes remarks on the operation as a whole
 */
public record Explanation(List<Step> steps, List<String> notes) {
  /** The number of statements in the whole tree. */
  public int statementCount() {
    return all(steps).mapToInt(step -> step.statements().size()).sum();
  }

  /** The warnings of the whole tree. */
  public List<String> warnings() {
    return all(steps).flatMap(step -> step.warnings().stream()).toList();
  }

  /** The tree as indented text. */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    steps.forEach(step -> step.print(text, ""));
    notes.forEach(note -> text.append("note: ").append(note).append('\n'));
    int count = statementCount();
    return text.append(count).append(count == 1 ? " statement" : " statements").toString();
  }

  private static Stream<Step> all(List<Step> steps) {
    return steps.stream().flatMap(step -> Stream.concat(Stream.of(step), all(step.children())));
  }

  /**
   * The work for one selected field.
   *
   * @param key the field's response key
   * @param field the field, as in {@code Fruit.color}
   * @param statements the HQL that runs for it
   * @param warnings what may cost a statement for each row
   * @param children the work beneath it
   */
  public record Step(
      String key,
      String field,
      List<String> statements,
      List<String> warnings,
      List<Step> children) {
    private void print(StringBuilder text, String indent) {
      text.append(indent).append(key).append(" (").append(field).append(")\n");
      statements.forEach(hql -> text.append(indent).append("  ").append(hql).append('\n'));
      warnings.forEach(
          warning -> text.append(indent).append("  warning: ").append(warning).append('\n'));
      children.forEach(child -> child.print(text, indent + "  "));
    }
  }
}
