package io.github.tayberry.internal.http.websocket;

import io.github.tayberry.ApiException;
import io.github.tayberry.ErrorCode;
import io.github.tayberry.GraphQLRequest;
import io.github.tayberry.OperationType;
import io.github.tayberry.http.server.SocketPeer;
import io.github.tayberry.internal.http.Operations;
import io.github.tayberry.internal.http.Refusal;
import io.github.tayberry.internal.result.Errors;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The unfinished operations of one socket. A subscription starts at once, so that it sees the
 * mutations sent after it. Queries and mutations run on other threads, a few at a time.
 */
final class SocketOperations {
  private static final int MAX_RUNNING = 4;

  final SocketPeer peer;
  final SocketOutbox outbox;
  final SocketProtocol protocol;
  final Operations operations;

  private final int maxOperations;
  private final Map<Object, SocketOperation> byId = new HashMap<>();
  private final Deque<SocketOperation> waiting = new ArrayDeque<>();
  private int running;
  private boolean stopped;
  private @Nullable Runnable whenIdle;

  SocketOperations(
      Operations operations,
      int maxOperations,
      SocketPeer peer,
      SocketOutbox outbox,
      SocketProtocol protocol) {
    this.peer = peer;
    this.outbox = outbox;
    this.protocol = protocol;
    this.operations = operations;
    this.maxOperations = maxOperations;
  }

  synchronized boolean has(Object id) {
    return byId.containsKey(id);
  }

  /** Starts an operation whose id is free, or answers with the reason why it cannot start. */
  void start(Object id, @Nullable Object parameters, Operations.Sender sender) {
    try {
      GraphQLRequest request = operations.read(parameters, sender);
      boolean subscribes =
          operations.api().operationType(request).orElse(null) == OperationType.SUBSCRIPTION;
      SocketOperation operation = new SocketOperation(this, id, request);
      if (!add(operation, subscribes)) {
        return;
      }
      if (subscribes) {
        operation.run();
      } else {
        runWaiting();
      }
    } catch (RuntimeException failure) {
      outbox.send(protocol.error(id, Errors.shown(failure, "in a WebSocket operation")));
    }
  }

  void cancel(Object id) {
    SocketOperation operation;
    synchronized (this) {
      operation = byId.remove(id);
      waiting.remove(operation);
    }
    if (operation != null) {
      operation.cancel();
    }
  }

  /** Forgets an operation that has ended, and says whether the client still expects to hear so. */
  synchronized boolean remove(SocketOperation operation) {
    return byId.remove(operation.id(), operation);
  }

  /** Takes no more operations, and runs a task when all queries and mutations are answered. */
  void drain(Runnable task) {
    synchronized (this) {
      stopped = true;
      whenIdle = task;
    }
    runWaiting();
  }

  void cancelAll() {
    List<Object> ids;
    synchronized (this) {
      stopped = true;
      ids = List.copyOf(byId.keySet());
    }
    ids.forEach(this::cancel);
  }

  private synchronized boolean add(SocketOperation operation, boolean subscribes) {
    if (stopped) {
      return false;
    }
    if (byId.size() >= maxOperations) {
      throw new ApiException(
          ErrorCode.LIMIT_EXCEEDED,
          "This socket has reached its limit of " + maxOperations + " operations (maxOperations).");
    }
    byId.put(operation.id(), operation);
    if (!subscribes) {
      waiting.add(operation);
    }
    return true;
  }

  private void runWaiting() {
    SocketOperation next;
    Runnable idle;
    synchronized (this) {
      next = running < MAX_RUNNING ? waiting.poll() : null;
      running += next == null ? 0 : 1;
      idle = running == 0 ? whenIdle : null;
    }
    if (next != null) {
      peer.execute(() -> run(next));
    } else if (idle != null) {
      idle.run();
    }
  }

  private void run(SocketOperation operation) {
    try {
      Runnable freePlace = operations.takePlace();
      try {
        operation.run();
      } finally {
        freePlace.run();
      }
    } catch (Refusal overloaded) {
      operation.onError(overloaded);
    } finally {
      // Its place stays taken until the response is written, so that responses cannot pile up.
      outbox.whenFlushed(
          () -> {
            synchronized (this) {
              running--;
            }
            runWaiting();
          });
    }
  }
}
