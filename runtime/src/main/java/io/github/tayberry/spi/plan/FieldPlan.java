package io.github.tayberry.spi.plan;

import io.github.tayberry.Cursors;
import io.github.tayberry.Form;

/** One field of a type. Generated code sets its options while it describes the type. */
public final class FieldPlan {
  private final TypePlan owner;
  private final String name;
  private final Fetch fetch;
  private Form form = Form.LIST;
  private int defaultLimit = 100;
  private int maxLimit = 1_000;
  private Cursors cursors = Cursors.KEYSET;
  private boolean equality;

  FieldPlan(TypePlan owner, String name, Fetch fetch) {
    this.owner = owner;
    this.name = name;
    this.fetch = fetch;
  }

  /** Sets the shape in which the field returns entities. */
  public FieldPlan as(Form newForm) {
    form = newForm;
    return this;
  }

  /** Sets the default and the largest size of a page. */
  public FieldPlan limits(int newDefault, int newMax) {
    defaultLimit = newDefault;
    maxLimit = newMax;
    return this;
  }

  /** Makes a connection's cursors hold positions. */
  public FieldPlan offsetCursors() {
    cursors = Cursors.OFFSET;
    return this;
  }

  /** Makes the field's filter a plain value. */
  public FieldPlan filteredByEquality() {
    equality = true;
    return this;
  }

  public TypePlan owner() {
    return owner;
  }

  public String name() {
    return name;
  }

  /** The field's name with its type's, as messages show it. */
  public String coordinate() {
    return owner.name() + "." + name;
  }

  public Fetch fetch() {
    return fetch;
  }

  public Form form() {
    return form;
  }

  public int defaultLimit() {
    return defaultLimit;
  }

  public int maxLimit() {
    return maxLimit;
  }

  public Cursors cursors() {
    return cursors;
  }

  public boolean isFilteredByEquality() {
    return equality;
  }
}
