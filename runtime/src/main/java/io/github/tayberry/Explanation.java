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

  /** The form in which statements are shown. */
  public enum Detail {
    /** As Tayberry hands them to Hibernate. */
    HQL,
    /** As Hibernate sends them to the database. */
    SQL,
    /**
     * As SQL, with the database's plan on the lines that follow. To plan with real keys, this reads
     * a few.
     */
    PLAN
  }

  /**
   * The work for one selected field.
   *
   * @param key the field's response key
   * @param field the field, as in {@code Fruit.color}
   * @param statements what runs for it, in the form that was asked for
   * @param warnings what may cost a statement for each row, or the reading of a whole table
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
      for (String statement : statements) {
        text.append(indent)
            .append("  ")
            .append(statement.replace("\n", "\n    " + indent))
            .append('\n');
      }
      warnings.forEach(
          warning -> text.append(indent).append("  warning: ").append(warning).append('\n'));
      children.forEach(child -> child.print(text, indent + "  "));
    }
  }
}
