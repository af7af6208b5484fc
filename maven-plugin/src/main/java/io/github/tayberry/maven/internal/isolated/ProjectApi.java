package io.github.tayberry.maven.internal.isolated;

import io.github.tayberry.Api;
import io.github.tayberry.ApiBuilder;
import io.github.tayberry.ApiException;
import io.github.tayberry.Caller;
import io.github.tayberry.Explanation;
import io.github.tayberry.GraphQLRequest;
import io.github.tayberry.InputValidator;
import io.github.tayberry.LazyLoads;
import io.github.tayberry.Limits;
import io.github.tayberry.RequestContext;
import io.github.tayberry.Transactions;
import io.github.tayberry.maven.internal.bridge.GoalFailure;
import io.github.tayberry.maven.internal.bridge.Launch;
import io.github.tayberry.maven.internal.bridge.RunningApi;
import io.github.tayberry.maven.internal.bridge.RunningApi.Plan;
import io.github.tayberry.spi.ApiDefinition;
import java.lang.reflect.Method;
import java.net.URI;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A project's API, built as its own {@code main} would build it. */
public final class ProjectApi implements RunningApi {
  // Held here, because a logger that nothing holds forgets its level.
  private static final List<Logger> LIBRARIES =
      Stream.of("org.hibernate", "org.eclipse.jetty").map(Logger::getLogger).toList();

  private final OpenDatabase database;
  private final Api api;
  private final RequestContext context;
  private @Nullable DevServer server;

  private ProjectApi(Launch launch, OpenDatabase database, Statements statements)
      throws ReflectiveOperationException {
    this.database = database;
    if (launch.database() instanceof Launch.Embedded embedded && embedded.script() != null) {
      database.run(embedded.script());
    }
    Instances instances = new Instances(database.factory(), launch.setupClass());
    Method define = Class.forName(launch.apiClass()).getMethod("definition");
    define.setAccessible(true);
    ApiDefinition definition = (ApiDefinition) define.invoke(null);
    Transactions transactions =
        instances
            .supplied(Transactions.class)
            .orElseGet(() -> Transactions.local(database.factory()));
    ApiBuilder builder = definition.builder(statements.recording(transactions));
    definition.resolverClasses().forEach(type -> builder.resolvers(instances.resolver(type)));
    instances.supplied(Limits.class).ifPresent(builder::limits);
    instances.supplied(InputValidator.class).ifPresent(builder::validator);
    api = builder.build();
    RequestContext given = instances.supplied(RequestContext.class).orElse(RequestContext.empty());
    context =
        launch.caller() == null
            ? given
            : given.withCaller(Caller.of(launch.caller(), launch.roles()));
  }

  /** The way in from the plugin's class loader. */
  public static RunningApi start(Launch launch) throws SQLException, ReflectiveOperationException {
    LIBRARIES.forEach(logger -> logger.setLevel(Level.SEVERE));
    Statements statements = new Statements();
    OpenDatabase database = OpenDatabase.open(launch, statements.inspector());
    try {
      return new ProjectApi(launch, database, statements);
    } catch (ReflectiveOperationException | RuntimeException | LinkageError failure) {
      database.close();
      throw failure;
    }
  }

  @Override
  public Plan explain(String document, Map<String, @Nullable Object> variables, Detail detail) {
    try {
      GraphQLRequest request =
          GraphQLRequest.of(document).withVariables(variables).withContext(context);
      // A project on an earlier Tayberry has only the first form.
      Explanation explanation =
          detail == Detail.HQL
              ? api.explain(request)
              : api.explain(request, Explanation.Detail.valueOf(detail.name()));
      return new Plan(explanation.toString(), explanation.statementCount(), explanation.warnings());
    } catch (ApiException refused) {
      throw new GoalFailure(refused.getMessage() + remedyFor(refused.code()), refused);
    } catch (RuntimeException failure) {
      throw GoalFailure.of(
          "The project's code failed, perhaps for want of a `caller` or of what a `setup` class gives",
          failure);
    }
  }

  @Override
  public URI serve(int port, boolean failOnLazyLoad, Consumer<String> console) {
    server =
        new DevServer(
            api,
            failOnLazyLoad ? context.with(LazyLoads.class, LazyLoads.FAIL) : context,
            port,
            console);
    return server.uri();
  }

  @Override
  public void close() {
    try (database) {
      if (server != null) {
        server.stop();
      }
    }
  }

  private static String remedyFor(String code) {
    return switch (code) {
      case "UNAUTHENTICATED", "FORBIDDEN" ->
          " Say who asks with -Dtayberry.caller and -Dtayberry.roles.";
      case "BAD_USER_INPUT" -> " Give the operation values that fit in the setting `variables`.";
      default -> "";
    };
  }
}
