package io.github.tayberry.internal.fetch;

import static java.util.Objects.requireNonNull;

import io.github.tayberry.internal.operation.Selection;
import io.github.tayberry.internal.request.Session;
import io.github.tayberry.internal.statement.Key;
import io.github.tayberry.query.Select;
import io.github.tayberry.spi.plan.Fetch;
import io.github.tayberry.spi.plan.FieldPlan;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Asks a resolver for its {@link Select}, and reads that in the field's form. */
final class QueryLoad implements Load {
  private final Session session;
  private final Selection selection;
  private final FieldPlan field;
  private final List<Runnable> waiting = new ArrayList<>();

  QueryLoad(Session session, Selection selection, FieldPlan field) {
    this.session = session;
    this.selection = selection;
    this.field = field;
    session.needDatabase();
  }

  void add(@Nullable Object source, Slot slot) {
    waiting.add(
        () -> {
          ListLoad load = plan(source);
          load.add(Key.NONE, slot);
          load.run();
        });
  }

  @Override
  public void run() {
    waiting.forEach(Runnable::run);
    waiting.clear();
  }

  @Override
  public void explain(Outline outline) {
    plan(session.root()).explain(outline);
  }

  private ListLoad plan(@Nullable Object source) {
    Select<?> select =
        ((Fetch.Query) field.fetch()).select().apply(session.call(selection).on(source, List.of()));
    requireNonNull(select, () -> field.coordinate() + " returned null in place of a Select");
    return new ListLoad(selection, field, Lists.reader(session, selection, field, null, select));
  }
}
