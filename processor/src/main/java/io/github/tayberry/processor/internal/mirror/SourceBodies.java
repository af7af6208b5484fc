package io.github.tayberry.processor.internal.mirror;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreeScanner;
import com.sun.source.util.Trees;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** Reads what the methods of a source file assign, through javac's public tree API. */
final class SourceBodies extends TreeScanner<@Nullable Void, @Nullable Void> {
  private final Assignments.Body body;
  private final Set<String> parameters;

  private SourceBodies(Assignments.Body body, Set<String> parameters) {
    this.body = body;
    this.parameters = parameters;
  }

  static Optional<List<Assignments.Body>> of(ProcessingEnvironment environment, TypeElement type) {
    return Optional.ofNullable(Trees.instance(environment).getTree(type))
        .map(tree -> tree.getMembers().stream().map(SourceBodies::bodyOf).toList());
  }

  private static Assignments.Body bodyOf(Tree member) {
    Assignments.Body body =
        new Assignments.Body(
            member instanceof MethodTree method ? method.getName().toString() : "");
    if (member instanceof MethodTree method) {
      Set<String> parameters =
          method.getParameters().stream()
              .map(each -> each.getName().toString())
              .collect(Collectors.toSet());
      new SourceBodies(body, parameters).scan(method.getBody(), null);
    } else if (member instanceof VariableTree field
        && field.getInitializer() != null
        && field.getInitializer().getKind() != Tree.Kind.NULL_LITERAL) {
      body.computed().add(field.getName().toString());
    } else if (member instanceof BlockTree initializer) {
      new SourceBodies(body, Set.of()).scan(initializer, null);
    }
    return body;
  }

  @Override
  public @Nullable Void visitAssignment(AssignmentTree assignment, @Nullable Void unused) {
    boolean copies =
        assignment.getExpression() instanceof IdentifierTree value
            && parameters.contains(value.getName().toString());
    if (assignment.getExpression().getKind() != Tree.Kind.NULL_LITERAL) {
      (copies ? body.copied() : body.computed()).add(lastName(assignment.getVariable()));
    }
    return super.visitAssignment(assignment, null);
  }

  @Override
  public @Nullable Void visitMethodInvocation(MethodInvocationTree call, @Nullable Void unused) {
    String name = lastName(call.getMethodSelect());
    boolean chains = name.equals("this") || name.equals("super");
    if (!chains || !call.getArguments().isEmpty()) {
      body.calls().add(chains ? Assignments.Body.CONSTRUCTOR : name);
    }
    return super.visitMethodInvocation(call, null);
  }

  private static String lastName(Tree tree) {
    return tree instanceof MemberSelectTree select
        ? select.getIdentifier().toString()
        : tree.toString();
  }
}
