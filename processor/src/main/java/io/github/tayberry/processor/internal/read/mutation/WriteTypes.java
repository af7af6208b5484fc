package io.github.tayberry.processor.internal.read.mutation;

import com.palantir.javapoet.ClassName;
import io.github.tayberry.processor.internal.diagnostic.Problem;
import io.github.tayberry.processor.internal.mirror.Annotation;
import io.github.tayberry.processor.internal.mirror.Annotations;
import io.github.tayberry.processor.internal.mirror.ApiAnnotation;
import io.github.tayberry.processor.internal.model.MutationModel;
import io.github.tayberry.processor.internal.model.TypeHead;
import io.github.tayberry.processor.internal.model.Writable;
import io.github.tayberry.processor.internal.model.WriteHead;
import io.github.tayberry.processor.internal.model.WriteModel;
import io.github.tayberry.processor.internal.read.declaration.ClassNames;
import io.github.tayberry.processor.internal.read.declaration.GraphQLNames;
import io.github.tayberry.processor.internal.read.permission.Permissions;
import io.github.tayberry.processor.internal.read.type.Backlog;
import io.github.tayberry.processor.internal.read.type.TypeContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.TypeElement;

/** The inputs over entities and embeddables: those that types declare, and those that they nest. */
public final class WriteTypes {
  public final Backlog backlog = new Backlog();

  private final TypeContext context;
  private final Permissions permissions;
  private final IdentityHashMap<TypeHead, List<WriteHead>> declared = new IdentityHashMap<>();
  private final List<WriteModel> models = new ArrayList<>();
  private final List<MutationModel> mutations = new ArrayList<>();

  public WriteTypes(TypeContext context, Permissions permissions) {
    this.permissions = permissions;
    this.context = context;
  }

  public List<WriteModel> all() {
    return models;
  }

  public List<MutationModel> mutations() {
    return mutations;
  }

  /** Queues the inputs that a listed type declares. */
  public void declare(TypeHead type) {
    if (!Annotations.of(type.declaration()).allOwn(ApiAnnotation.GRAPHQL_WRITES).isEmpty()) {
      of(type);
    }
  }

  /**
   * A type's inputs, which are queued for reading if they are new. An embeddable always has one.
   */
  List<WriteHead> of(TypeHead type) {
    List<WriteHead> known = declared.get(type);
    if (known != null) {
      return known;
    }
    List<Optional<Annotation>> annotations =
        Annotations.of(type.declaration()).allOwn(ApiAnnotation.GRAPHQL_WRITES).stream()
            .map(Optional::of)
            .toList();
    if (!type.managed().isEntity() && !annotations.isEmpty()) {
      throw Problem.CONFLICTING_SETTINGS.at(
          type.declaration(),
          "@GraphQLWrites is for entities. List the embeddable in its owner's writable fields.");
    }
    List<WriteHead> heads = new ArrayList<>();
    for (Optional<Annotation> annotation :
        type.managed().isEntity() ? annotations : List.of(Optional.<Annotation>empty())) {
      String name = GraphQLNames.of(annotation, type.name(), type.declaration());
      if (heads.stream().anyMatch(other -> other.name().equals(name))) {
        throw Problem.CONFLICTING_SETTINGS.at(
            type.declaration(),
            "Two @GraphQLWrites are both named " + name + ". Give each a name of its own.");
      }
      ClassNames classes = context.classNames;
      TypeElement beside = type.declaration();
      WriteHead head =
          new WriteHead(
              name,
              type,
              classes.internal(beside, name + "WritePlan"),
              classes.forUsers(beside, name + "Input"),
              classes.forUsers(beside, name + "Partial"),
              classes.forUsers(beside, name + "Key"));
      heads.add(head);
      backlog.add(() -> context.report.check(beside, () -> read(head, annotation)));
    }
    declared.put(type, heads);
    return heads;
  }

  /** The generated input class with this simple name. */
  public Optional<ClassName> generatedClass(String simpleName) {
    return declared.values().stream()
        .flatMap(List::stream)
        .filter(head -> head.type().managed().isEntity())
        .flatMap(head -> Stream.of(head.input(), head.partial(), head.key()))
        .filter(name -> name.simpleName().equals(simpleName))
        .findFirst();
  }

  /** Refuses a nested write whose rows could not be made. */
  public void checkNestedCanBeCreated() {
    Set<WriteHead> creatable = Collections.newSetFromMap(new IdentityHashMap<>());
    models.stream().filter(WriteModel::canCreate).forEach(model -> creatable.add(model.head()));
    for (WriteModel model : context.report.hasErrors() ? List.<WriteModel>of() : models) {
      for (Writable field : model.fields()) {
        if (field.kind() instanceof Writable.Kind.Relation relation
            && relation.nested() != null
            && !creatable.contains(relation.nested())) {
          context.report.error(WriteReader.noConstructor(relation.nested()));
        }
      }
    }
  }

  private void read(WriteHead head, Optional<Annotation> annotation) {
    WriteModel model = new WriteReader(context, this, permissions, head, annotation).read();
    models.add(model);
    annotation.ifPresent(
        writes ->
            mutations.addAll(
                new GeneratedMutations(context, permissions, head, writes).read(model)));
  }
}
