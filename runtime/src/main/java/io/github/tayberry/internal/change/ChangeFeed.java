package io.github.tayberry.internal.change;

import static java.util.Objects.requireNonNull;

import io.github.tayberry.ChangeChannel;
import io.github.tayberry.RequestContext;
import io.github.tayberry.WriteKind;
import jakarta.persistence.EntityManager;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Takes the changes of one API's transactions to the watchers of their topics. */
public final class ChangeFeed {
  // The reads need connections, which writers that wait like this one may all be holding.
  private static final Duration PREVIEW_WAIT = Duration.ofSeconds(2);

  private final @Nullable ChangeChannel channel;
  private final Function<RequestContext, String> tenant;
  private final Map<Topic, Set<Watcher>> watchers = new ConcurrentHashMap<>();

  private ChangeFeed(@Nullable ChangeChannel channel, Function<RequestContext, String> tenant) {
    this.channel = channel;
    this.tenant = tenant;
  }

  /** A feed through a channel, or with none a feed within this process. */
  public static ChangeFeed open(
      @Nullable ChangeChannel channel, Function<RequestContext, String> tenant) {
    ChangeFeed feed = new ChangeFeed(channel, tenant);
    if (channel != null) {
      channel.listen(message -> Change.fromMessage(message).ifPresent(feed::deliver));
    }
    return feed;
  }

  public Topic topic(RequestContext context, Class<?> entity, WriteKind kind) {
    return new Topic(
        requireNonNull(tenant.apply(context), "The tenant function returned null"),
        entity.getName(),
        kind);
  }

  public void watch(Topic topic, Watcher watcher) {
    watchers.compute(
        topic,
        (key, known) -> {
          Set<Watcher> all = known == null ? ConcurrentHashMap.newKeySet() : known;
          all.add(watcher);
          return all;
        });
  }

  public void unwatch(Topic topic, Watcher watcher) {
    watchers.computeIfPresent(
        topic, (key, all) -> all.remove(watcher) && all.isEmpty() ? null : all);
  }

  /** Does what has to be done inside the writing transaction, and gives what follows its commit. */
  public Runnable prepare(EntityManager transaction, Map<Topic, List<String>> keys) {
    List<Change> changes = new ArrayList<>();
    boolean deletes = keys.keySet().stream().anyMatch(ChangeFeed::isDeletion);
    String state = deletes && channel != null ? channel.keepState() : null;
    keys.forEach(
        (topic, rows) -> changes.add(new Change(topic, rows, isDeletion(topic) ? state : null)));
    if (channel == null) {
      return prepareLocally(changes);
    }
    channel.sendAll(transaction, changes.stream().map(Change::toMessage).toList());
    return () -> {};
  }

  /** Makes a transaction that has just begun see the state that a change names. */
  public void readAt(EntityManager transaction, String state) {
    requireNonNull(channel).readAt(transaction, state);
  }

  private Runnable prepareLocally(List<Change> changes) {
    List<Runnable> steps = new ArrayList<>();
    List<CompletableFuture<?>> reads = new ArrayList<>();
    for (Change change : changes) {
      if (!isDeletion(change.topic())) {
        steps.add(() -> deliver(change));
        continue;
      }
      for (Watcher watcher : watchersOf(change)) {
        Watcher.Preview preview = watcher.preview(change);
        reads.add(preview.read());
        steps.add(preview.release());
      }
    }
    if (!reads.isEmpty()) {
      awaitBriefly(reads);
    }
    return () -> steps.forEach(Runnable::run);
  }

  /** No subscriber can hold a write up for long. One whose read is late is told so. */
  private static void awaitBriefly(List<CompletableFuture<?>> reads) {
    CompletableFuture.allOf(reads.toArray(CompletableFuture<?>[]::new))
        .completeOnTimeout(null, PREVIEW_WAIT.toMillis(), TimeUnit.MILLISECONDS)
        .join();
    reads.forEach(read -> read.cancel(false));
  }

  private void deliver(Change change) {
    watchersOf(change).forEach(watcher -> watcher.committed(change));
  }

  private Set<Watcher> watchersOf(Change change) {
    return watchers.getOrDefault(change.topic(), Set.of());
  }

  private static boolean isDeletion(Topic topic) {
    return topic.kind() == WriteKind.DELETE;
  }
}
