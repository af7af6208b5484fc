package io.github.tayberry.internal.hql;

import java.util.ArrayList;
import java.util.List;

/** One from clause. It grows by a join whenever a term needs one, so it is read last. */
public final class From {
  private final StringBuilder sources;
  private final List<String> restrictions = new ArrayList<>();

  From(String first) {
    sources = new StringBuilder(first);
  }

  void append(String join) {
    sources.append(join);
  }

  /** Adds a rendered condition that every row must meet. */
  public void restrict(String condition) {
    restrictions.add(condition);
  }

  /** The from and where clauses, with a leading space. */
  public String text() {
    return " from " + sources + (restrictions.isEmpty() ? "" : " where " + restrictions());
  }

  /** The text with one more rendered condition, which this clause does not keep. */
  public String textWith(String condition) {
    return " from " + sources + " where " + restrictionsWith(condition);
  }

  /** What follows "from". */
  public String sources() {
    return sources.toString();
  }

  /** What follows "where", with one more rendered condition. */
  public String restrictionsWith(String condition) {
    return restrictions.isEmpty() ? condition : restrictions() + " and " + condition;
  }

  String restrictions() {
    return String.join(" and ", restrictions);
  }

  int length() {
    return sources.length();
  }
}
