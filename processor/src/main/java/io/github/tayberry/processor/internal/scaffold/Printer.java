package io.github.tayberry.processor.internal.scaffold;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.JavaFile;
import com.palantir.javapoet.TypeSpec;
import io.github.tayberry.processor.internal.mirror.Spi;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import javax.lang.model.element.Modifier;

/** Writes drafts as Java, in the shape that a team would have typed. */
record Printer(Drafts drafts, Naming naming, boolean writes) {
  private static final int COMMENT_WIDTH = 90;
  private static final List<String> MUTATIONS = List.of("CREATE", "UPDATE", "DELETE");

  /** A file's text, with the layout that Java's usual formatters would give it. */
  static String text(JavaFile file) {
    return file.toString().replace("\n)\n", ")\n").replace(" {\n}\n", " {}\n");
  }

  List<JavaFile> declarations() {
    return drafts.written().stream().map(this::declaration).toList();
  }

  /** A root under any name, since the project's own cannot be replaced for a trial. */
  JavaFile root(ClassName name) {
    Root root = drafts.root;
    AnnotationSpec.Builder api = AnnotationSpec.builder(Spi.api("GraphQLApi"));
    root.types.forEach(type -> api.addMember("types", "$T.class", type));
    drafts.packages().forEach(each -> api.addMember("packages", "$S", each));
    root.renames.forEach(
        (from, to) ->
            api.addMember(
                "rename",
                "@$T(from = $S, to = $S)",
                Spi.api("GraphQLApi").nestedClass("Rename"),
                from,
                to));
    return file(
        name,
        TypeSpec.classBuilder(name)
            .addJavadoc(
                "The root of the API. Start it with {@code $LApi.builder(entityManagerFactory)}.\n",
                name.simpleName())
            .addAnnotation(api.build()));
  }

  private JavaFile declaration(Draft draft) {
    AnnotationSpec.Builder type =
        AnnotationSpec.builder(Spi.api("GraphQLType"))
            .addMember("entity", "$T.class", draft.exposed);
    if (!draft.name.equals(draft.exposed.simpleName())) {
      type.addMember("name", "$S", draft.name);
    }
    if (!draft.plural.isEmpty()) {
      type.addMember("plural", "$S", draft.plural);
    }
    Map<String, String> fields = new LinkedHashMap<>();
    draft.members.stream()
        .filter(member -> draft.ownerOf(member).equals(draft))
        .forEach(
            member -> fields.put(member.name(), draft.unexposed.getOrDefault(member.name(), "")));
    if (!fields.isEmpty()) {
      type.addMember("fields", list(fields));
    }
    TypeSpec.Builder declaration =
        TypeSpec.classBuilder(draft.declaration).addAnnotation(type.build());
    draft.members.stream()
        .filter(draft::exposes)
        .forEach(member -> adjustment(draft, member).ifPresent(declaration::addAnnotation));
    draft.members.stream()
        .flatMap(member -> setter(draft, member).stream())
        .filter(found -> found.wrapper() != null)
        .forEach(found -> declaration.addMethod(found.method(draft.exposed)));
    if (writes && draft.kind == Draft.Kind.ENTITY) {
      addWrites(draft, declaration);
    }
    addSuppressions(draft, declaration);
    return file(draft.declaration, declaration);
  }

  /** A subclass repeats an inherited name only for its input. */
  private Optional<AnnotationSpec> adjustment(Draft draft, Member member) {
    Draft owner = draft.ownerOf(member);
    String name = owner.isNew() ? naming.fieldName(member, owner.members) : member.name();
    String unsearched = draft.unsearched.getOrDefault(member.name(), "");
    Optional<OtherSetter> setter = setter(draft, member);
    if ((name.equals(member.name()) && unsearched.isEmpty() && setter.isEmpty())
        || (!owner.equals(draft) && !writes)) {
      return Optional.empty();
    }
    CodeBlock.Builder settings = CodeBlock.builder().add("$S", member.name());
    if (!name.equals(member.name())) {
      settings.add(", name = $S", name);
    }
    setter.ifPresent(found -> settings.add(", setter = $S", found.setter()));
    if (!unsearched.isEmpty()) {
      settings.add(
          ",\n$Lfilterable = $T.NO,\norderable = $T.NO",
          comment(unsearched),
          Spi.api("Choice"),
          Spi.api("Choice"));
    }
    // One member for all settings keeps a plain rename on one line.
    return Optional.of(
        AnnotationSpec.builder(Spi.api("GraphQLField"))
            .addMember("value", "attribute = $L", settings.build())
            .build());
  }

  private Optional<OtherSetter> setter(Draft draft, Member member) {
    return Optional.ofNullable(draft.setters.get(member.name()))
        .filter(
            found ->
                writes && draft.exposes(member) && !draft.unwritten.containsKey(member.name()));
  }

  private void addWrites(Draft draft, TypeSpec.Builder declaration) {
    if (!draft.readOnly.isEmpty()) {
      declaration.addJavadoc("It has no mutations. $L\n", draft.readOnly.replace("@", "&#64;"));
      return;
    }
    Map<String, String> fields = new LinkedHashMap<>();
    for (Drafts.WrittenPath path : drafts.pathsOf(draft)) {
      // One comment stands for all that is inside an embeddable.
      if (!fields.getOrDefault(path.steps().get(0).name(), "").isEmpty()) {
        continue;
      }
      fields.put(
          path.text(),
          path.steps().stream()
              .map(Member::neverWritten)
              .filter(why -> !why.isEmpty())
              .findFirst()
              .map(why -> Repairs.firstSentence(Repairs.reason(why)))
              .orElse(draft.unwritten.getOrDefault(path.text(), "")));
    }
    ClassName annotation = Spi.api("GraphQLWrites");
    AnnotationSpec.Builder input =
        AnnotationSpec.builder(annotation).addMember("fields", list(fields));
    if (!draft.unoffered.isEmpty()) {
      CodeBlock.Builder kinds = CodeBlock.builder();
      for (String kind : MUTATIONS) {
        String why = draft.unoffered.get(kind);
        kinds.add(
            why == null
                ? CodeBlock.of("$T.$L,\n", annotation.nestedClass("Mutation"), kind)
                : comment(kind + " is left out. " + why));
      }
      input.addMember("mutations", braced(kinds.build()));
    }
    declaration.addAnnotation(input.build());
  }

  private static void addSuppressions(Draft draft, TypeSpec.Builder declaration) {
    CodeBlock.Builder tags =
        CodeBlock.builder().add(draft.isDeprecated ? "\"deprecation\",\n\"removal\",\n" : "");
    draft.refusals.forEach(refusal -> tags.add(comment(refusal)));
    tags.add(draft.refusals.isEmpty() ? "" : "\"NotStored\",\n");
    if (draft.isDeprecated || !draft.refusals.isEmpty()) {
      declaration.addAnnotation(
          AnnotationSpec.builder(SuppressWarnings.class)
              .addMember("value", braced(tags.build()))
              .build());
    }
  }

  /** Names on a line each. One that has a reason against it is there only as a comment. */
  private static CodeBlock list(Map<String, String> reasons) {
    CodeBlock.Builder list = CodeBlock.builder();
    reasons.forEach(
        (name, why) ->
            list.add(
                why.isEmpty()
                    ? CodeBlock.of("$S,\n", name)
                    : comment("\"" + name + "\" is left out. " + why)));
    return braced(list.build());
  }

  /** JavaPoet indents the lines of a member's value by two steps more than the member. */
  private static CodeBlock braced(CodeBlock lines) {
    return CodeBlock.of("{\n$<$L$<}$>$>", lines);
  }

  private static CodeBlock comment(String text) {
    CodeBlock.Builder comment = CodeBlock.builder();
    // A backslash could start a Unicode escape, even in a comment.
    Pattern.compile("\\S.{0," + COMMENT_WIDTH + "}(?= |$)|\\S+")
        .matcher(text.replace('\\', '/'))
        .results()
        .forEach(line -> comment.add("// $L\n", line.group()));
    return comment.build();
  }

  private static JavaFile file(ClassName name, TypeSpec.Builder type) {
    return JavaFile.builder(name.packageName(), type.addModifiers(Modifier.FINAL).build())
        .skipJavaLangImports(true)
        .build();
  }
}
