package io.github.tayberry.internal.write;

import static java.util.Objects.requireNonNull;

import io.github.tayberry.WriteKind;
import io.github.tayberry.internal.change.Change;
import io.github.tayberry.internal.request.Session;
import io.github.tayberry.internal.statement.Key;
import io.github.tayberry.query.Filter;
import io.github.tayberry.spi.filter.GeneratedFilter;
import io.github.tayberry.spi.plan.EntityType;
import io.github.tayberry.spi.write.GeneratedInput;
import io.github.tayberry.spi.write.WritePlan;
import io.github.tayberry.write.Writes;
import jakarta.persistence.EntityManager;
import jakarta.persistence.FlushModeType;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The implementation of {@link Writes}, for one mutation field. */
@SuppressWarnings("unchecked") // An input's plan makes and finds entities of its own type argument.
public final class Writer implements Writes {
  private final Session session;
  private final ChangeLog changes;
  private @Nullable Runnable pendingDeletes;
  private @Nullable RuntimeException failure;

  public Writer(Session session, ChangeLog changes) {
    this.changes = changes;
    this.session = session;
  }

  /** Ends the mutation's writing: fails if a write did, and carries out its deletes. */
  public void finish() {
    checkNoFailure();
    Runnable deletes = pendingDeletes;
    pendingDeletes = null;
    if (deletes != null) {
      deletes.run();
    }
  }

  /** A refused write may have half changed its entities, so catching it cannot save the rest. */
  public void checkNoFailure() {
    if (failure != null) {
      throw failure;
    }
  }

  @Override
  public <T> T create(Creation<T> input) {
    return this.<T>store(one(input, EditReader::create)).get(0);
  }

  @Override
  public <T> List<T> createAll(List<? extends Creation<T>> inputs) {
    return store(each(inputs, EditReader::create));
  }

  @Override
  public <T> T update(Change<T> input) {
    return this.<T>store(one(input, EditReader::update)).get(0);
  }

  @Override
  public <T> List<T> updateAll(List<? extends Change<T>> inputs) {
    return store(each(inputs, EditReader::update));
  }

  @Override
  public <T> List<T> updateWhere(Filter<T> filter, Change<T> input) {
    WritePlan<?> plan = GeneratedInput.planOf(input);
    return store(
        (reader, finder) ->
            finder
                .matching(GeneratedFilter.typeOf(filter), GeneratedFilter.valuesOf(filter))
                .stream()
                .map(
                    key ->
                        reader.read(
                            plan,
                            GeneratedInput.valuesOf(input),
                            "",
                            reader.found(plan.type(), key)))
                .toList());
  }

  @Override
  public <T> T upsert(Change<T> input) {
    return this.<T>store(one(input, EditReader::upsert)).get(0);
  }

  @Override
  public <T> T delete(RowKey<T> key) {
    return this.<T>remove(one(key, EditReader::key)).get(0);
  }

  @Override
  public <T> List<T> deleteAll(List<? extends RowKey<T>> keys) {
    return remove(each(keys, EditReader::key));
  }

  @Override
  public <T> List<T> deleteWhere(Filter<T> filter) {
    EntityType<?, ?> type = GeneratedFilter.typeOf(filter);
    return attempt(
        write -> {
          List<Key> keys = write.finder.matching(type, GeneratedFilter.valuesOf(filter));
          session.countWritten(keys.size());
          List<Reference> rows = keys.stream().map(key -> write.reader.found(type, key)).toList();
          write.finder.resolve(rows);
          return deleteLater(write, rows.stream().map(row -> Map.entry("", row)).toList());
        });
  }

  private <T> List<T> store(BiFunction<EditReader, RowFinder, List<Edit>> read) {
    return attempt(
        write -> {
          List<Edit> edits = write.resolve(read);
          Applier applier = new Applier(session, write.problems, write.finder);
          applier.inspectMembers(withNested(edits));
          List<Touched> released = applier.releaseOneToOnes(withNested(edits));
          if (!released.isEmpty()) {
            write.store.prepare(released);
            write.store.commit(released);
          }
          List<@Nullable Object> entities = new ArrayList<>();
          edits.forEach(edit -> entities.add(applier.apply(edit)));
          write.store.prepare(applier.touched());
          write.store.commit(applier.touched());
          return (List<T>) List.copyOf(entities);
        });
  }

  private <T> List<T> remove(BiFunction<EditReader, RowFinder, List<Edit>> read) {
    return attempt(
        write ->
            deleteLater(
                write,
                write.resolve(read).stream()
                    .map(edit -> Map.entry(edit.path, requireNonNull(edit.target)))
                    .toList()));
  }

  private <T> List<T> deleteLater(Write write, List<Map.Entry<String, Reference>> rows) {
    write.problems.throwIfAny();
    List<Touched> touched =
        rows.stream()
            .map(
                row ->
                    new Touched(
                        row.getValue().finder.type(),
                        row.getValue().entity(),
                        WriteKind.DELETE,
                        row.getKey(),
                        null))
            .toList();
    write.store.prepare(touched);
    pendingDeletes = () -> write.store.commit(touched);
    return (List<T>) touched.stream().map(Touched::entity).toList();
  }

  private <R> R attempt(Function<Write, R> work) {
    EntityManager entityManager = session.entityManager();
    FlushModeType flushMode = entityManager.getFlushMode();
    try {
      finish();
      // What the resolver changed so far has to be seen, but no half-applied edit may be.
      entityManager.flush();
      entityManager.setFlushMode(FlushModeType.COMMIT);
      return work.apply(new Write(session, changes));
    } catch (RuntimeException thrown) {
      failure = thrown;
      throw thrown;
    } finally {
      entityManager.setFlushMode(flushMode);
    }
  }

  private static List<Edit> withNested(List<Edit> edits) {
    List<Edit> all = new ArrayList<>(edits);
    for (Edit edit : edits) {
      edit.links
          .values()
          .forEach(
              links ->
                  all.addAll(
                      withNested(
                          Stream.concat(links.update.stream(), links.create.stream()).toList())));
    }
    return all;
  }

  private static BiFunction<EditReader, RowFinder, List<Edit>> one(Object input, Reading reading) {
    return (reader, finder) ->
        List.of(
            reading.read(reader, GeneratedInput.planOf(input), GeneratedInput.valuesOf(input), ""));
  }

  private static BiFunction<EditReader, RowFinder, List<Edit>> each(
      List<?> inputs, Reading reading) {
    return (reader, finder) ->
        IntStream.range(0, inputs.size())
            .mapToObj(
                index ->
                    reading.read(
                        reader,
                        GeneratedInput.planOf(inputs.get(index)),
                        GeneratedInput.valuesOf(inputs.get(index)),
                        String.valueOf(index)))
            .toList();
  }

  @FunctionalInterface
  private interface Reading {
    Edit read(EditReader reader, WritePlan<?> plan, Map<?, ?> input, String path);
  }

  /** The parts of one write, which share its problems. */
  private static final class Write {
    final Problems problems = new Problems();
    final EditReader reader;
    final RowFinder finder;
    final Store store;

    Write(Session session, ChangeLog changes) {
      reader = new EditReader(session, problems);
      finder = new RowFinder(session, problems);
      store = new Store(session, problems, finder, changes);
    }

    /** Reads the edits and finds their rows. */
    List<Edit> resolve(BiFunction<EditReader, RowFinder, List<Edit>> read) {
      List<Edit> edits = read.apply(reader, finder);
      if (reader.hasUnreadableKey()) {
        problems.throwIfAny();
      }
      problems.throwIfFatal();
      finder.resolve(reader.references());
      finder.checkVersions(withNested(edits));
      problems.throwIfFatal();
      return edits;
    }
  }
}
