package io.github.tayberry.processor.internal.read;

import io.github.tayberry.processor.internal.diagnostic.Problem;
import io.github.tayberry.processor.internal.diagnostic.Report;
import io.github.tayberry.processor.internal.mirror.Annotation;
import io.github.tayberry.processor.internal.mirror.Annotations;
import io.github.tayberry.processor.internal.mirror.Mirrors;
import io.github.tayberry.processor.internal.mirror.SourceFacts;
import io.github.tayberry.processor.internal.model.Names;
import io.github.tayberry.processor.internal.model.Paging;
import java.util.HashMap;
import java.util.Map;
import javax.lang.model.element.TypeElement;

/** What the readers of one API share. */
final class Context {
  final TypeElement root;
  final Mirrors mirrors;
  final SourceFacts facts;
  final Report report;
  final Names names;
  final Paging paging;
  final ClassNames classNames;
  final DocsReader docs;
  final Values values;
  final Mappings mappings;
  final Declarations declarations;
  final StoredTypes storedTypes;
  final PlainTypes plainTypes;
  final InputTypes inputTypes;
  final WriteTypes writeTypes;
  final Permissions permissions;
  final boolean errorsAsData;

  Context(TypeElement root, Mirrors mirrors, SourceFacts facts, Report report) {
    this.root = root;
    this.mirrors = mirrors;
    this.facts = facts;
    this.report = report;
    Annotation api = Annotations.of(root).own("GraphQLApi").orElseThrow();
    Map<String, String> renames = new HashMap<>();
    for (Annotation rename : api.nestedList("rename")) {
      String from = rename.string("from");
      if (renames.put(from, GraphQLNames.checked(rename.string("to"), root)) != null) {
        throw Problem.CONFLICTING_SETTINGS.at(root, "\"" + from + "\" is renamed twice. Keep one.");
      }
    }
    this.names = new Names(renames);
    this.paging =
        Listings.checked(
            new Paging(api.integer("defaultLimit"), api.integer("maxLimit"), false),
            api.isSet("defaultLimit"),
            root);
    this.classNames = new ClassNames(root, mirrors, names);
    // Asked for now, so that a name which no class can have is refused before it is used.
    classNames.forUsers(root, root.getSimpleName() + "Api");
    this.declarations = new Declarations(root, api, mirrors, report);
    this.docs = new DocsReader(this, api.flag("javadoc"));
    this.values = new Values(this);
    this.mappings = new Mappings(this);
    this.storedTypes = new StoredTypes(this);
    this.plainTypes = new PlainTypes(this);
    this.inputTypes = new InputTypes(this);
    this.writeTypes = new WriteTypes(this);
    this.permissions = new Permissions(this, api.flag("denyByDefault"));
    this.errorsAsData = api.flag("errorsAsData");
  }
}
