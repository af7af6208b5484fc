package io.github.tayberry.maven;

import graphql.schema.GraphQLSchema;
import io.github.tayberry.maven.internal.bridge.GoalFailure;
import io.github.tayberry.maven.internal.bridge.Launch;
import io.github.tayberry.maven.internal.bridge.RunningApi;
import io.github.tayberry.maven.internal.operations.Explainer;
import io.github.tayberry.maven.internal.operations.Operation;
import io.github.tayberry.maven.internal.operations.ValidationSchema;
import io.github.tayberry.maven.internal.project.CompiledApi;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.jspecify.annotations.Nullable;

/** Prints each operation's fetch plan and statement count, and can hold them to a budget. */
@Mojo(
    name = "explain",
    defaultPhase = LifecyclePhase.VERIFY,
    requiresDependencyResolution = ResolutionScope.COMPILE_PLUS_RUNTIME,
    threadSafe = true)
public final class ExplainMojo extends RunningMojo {
  /** Files and folders of operations. By default src/main/graphql, or else the whole project. */
  @Parameter(property = "tayberry.documents")
  List<String> documents = List.of();

  /** The most statements that one operation may take. */
  @Parameter(property = "tayberry.maxStatements")
  @Nullable Integer maxStatements;

  /**
   * Whether a missing index, or a resolver that may run a statement for each row, fails the build.
   */
  @Parameter(property = "tayberry.failOnWarning")
  boolean failOnWarning;

  /**
   * How statements are shown: `hql`, `sql`, or `plan` for SQL with the plan of `jdbcUrl`'s
   * database.
   */
  @Parameter(property = "tayberry.show", defaultValue = "hql")
  String show = "hql";

  /** Variables as JSON objects, by the name of the operation. Other required ones are made up. */
  @Parameter Map<String, String> variables = Map.of();

  @Override
  void run(CompiledApi compiled) throws IOException {
    RunningApi.Detail detail = detail();
    GraphQLSchema schema = ValidationSchema.of(compiled.wholeSdl());
    List<Operation> operations = validDocuments(documents, schema).operations();
    Set<String> unused = new LinkedHashSet<>(variables.keySet());
    operations.forEach(operation -> operation.name().ifPresent(unused::remove));
    unused.forEach(name -> getLog().warn("`variables` lists " + name + ", which is no operation."));

    if (CompiledApi.hasPermissions(classesOf(project))) {
      String remark = "The plans leave out the fields that the caller may not read.";
      if (caller == null && roles.isEmpty() && setup == null) {
        getLog().warn(remark + " Say who asks with -Dtayberry.caller and -Dtayberry.roles.");
      } else {
        getLog().info(remark);
      }
    }

    List<String> problems = new ArrayList<>();
    withApi(
        compiled,
        databaseFor(detail),
        /* serves= */ false,
        running -> {
          Explainer explainer = new Explainer(running, schema, detail);
          operations.forEach(operation -> explain(operation, explainer, problems));
        });
    if (!problems.isEmpty()) {
      throw failure("The plans have " + count(problems.size(), "problem"), problems);
    }
  }

  private RunningApi.Detail detail() {
    return Stream.of(RunningApi.Detail.values())
        .filter(detail -> detail.name().equalsIgnoreCase(show.strip()))
        .findFirst()
        .orElseThrow(
            () -> new GoalFailure("`show` is " + show + ", and has to be hql, sql or plan."));
  }

  private Launch.Database databaseFor(RunningApi.Detail detail) {
    Launch.External external = externalDatabase();
    if (detail == RunningApi.Detail.HQL || external == null) {
      if (detail == RunningApi.Detail.PLAN) {
        throw new GoalFailure("A plan depends on the rows, so `show` = plan needs a `jdbcUrl`.");
      } else if (detail == RunningApi.Detail.SQL) {
        getLog()
            .info(
                "This is the SQL for empty tables in H2. With a `jdbcUrl` it is that database's.");
      }
      // A `jdbcUrl` that is meant for `dev` must not make a build's budget need that database.
      return new Launch.Embedded(/* needsTables= */ false, null);
    }
    return external;
  }

  private void explain(Operation operation, Explainer explainer, List<String> problems) {
    RunningApi.Plan plan;
    try {
      plan = explainer.explain(operation, operation.name().map(variables::get).orElse("{}"));
    } catch (GoalFailure refused) {
      getLog().debug(refused);
      problems.add(operation + " cannot be explained. " + refused.getMessage());
      return;
    }
    getLog().info(operation.toString());
    plan.text().lines().forEach(line -> getLog().info("  " + line));
    Consumer<String> report = failOnWarning ? problems::add : getLog()::warn;
    plan.warnings().forEach(warning -> report.accept(operation + ": " + warning));
    if (maxStatements != null && plan.statements() > maxStatements) {
      problems.add(
          "%s takes %s, and the budget is %d."
              .formatted(operation, count(plan.statements(), "statement"), maxStatements));
    }
  }
}
