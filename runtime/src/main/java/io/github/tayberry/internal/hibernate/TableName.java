package io.github.tayberry.internal.hibernate;

/**
 * A table as the mapping names it.
 *
 * @param written as SQL has it, with any schema and quotes
 */
public record TableName(String written) {
  /** Its schema without quotes, or an empty text for the connection's own. */
  public String schema() {
    String[] steps = steps();
    return steps.length < 2 ? "" : steps[steps.length - 2];
  }

  /** Its own name without quotes and in lower case. */
  public String plain() {
    String[] steps = steps();
    return Sql.plain(steps[steps.length - 1]);
  }

  private String[] steps() {
    // A view of the mapping's own has its query in place of a name.
    return written.stripLeading().startsWith("(")
        ? new String[] {""}
        : written.replaceAll("[\"`\\[\\]]", "").split("\\.", -1);
  }
}
