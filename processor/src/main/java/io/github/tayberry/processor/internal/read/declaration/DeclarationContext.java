package io.github.tayberry.processor.internal.read.declaration;

import io.github.tayberry.processor.internal.diagnostic.Problem;
import io.github.tayberry.processor.internal.diagnostic.Report;
import io.github.tayberry.processor.internal.mirror.Annotation;
import io.github.tayberry.processor.internal.mirror.Annotations;
import io.github.tayberry.processor.internal.mirror.ApiAnnotation;
import io.github.tayberry.processor.internal.mirror.Mirrors;
import io.github.tayberry.processor.internal.mirror.SourceFacts;
import io.github.tayberry.processor.internal.model.Names;
import io.github.tayberry.processor.internal.model.Paging;
import java.util.HashMap;
import java.util.Map;
import javax.lang.model.element.TypeElement;

/** What every reader of one API needs: its root and settings, and what its annotations say. */
public class DeclarationContext {
  public final TypeElement root;
  public final Mirrors mirrors;
  public final SourceFacts facts;
  public final Report report;
  public final Names names;
  public final Paging paging;
  public final ClassNames classNames;
  public final Declarations declarations;
  public final DocsReader docs;
  public final ValueTypeReader valueTypes;
  public final boolean errorsAsData;
  public final boolean denyByDefault;

  public DeclarationContext(TypeElement root, Mirrors mirrors, SourceFacts facts, Report report) {
    this.root = root;
    this.mirrors = mirrors;
    this.facts = facts;
    this.report = report;
    Annotation api = Annotations.of(root).own(ApiAnnotation.GRAPHQL_API).orElseThrow();
    Map<String, String> renames = new HashMap<>();
    for (Annotation rename : api.nestedList("rename")) {
      String from = rename.string("from");
      if (renames.put(from, GraphQLNames.checked(rename.string("to"), root)) != null) {
        throw Problem.CONFLICTING_SETTINGS.at(root, "\"" + from + "\" is renamed twice. Keep one.");
      }
    }
    this.names = new Names(renames);
    this.paging =
        new Paging(api.integer("defaultLimit"), api.integer("maxLimit"), false)
            .checked(api.isSet("defaultLimit"), root);
    this.classNames = new ClassNames(root, mirrors, names);
    // Asked for now, so that a name which no class can have is refused before it is used.
    classNames.forUsers(root, root.getSimpleName() + "Api");
    this.declarations = new Declarations(root, api, mirrors, report);
    this.docs = new DocsReader(this, api.flag("javadoc"));
    this.valueTypes = new ValueTypeReader(this);

    this.errorsAsData = api.flag("errorsAsData");
    this.denyByDefault = api.flag("denyByDefault");
  }
}
