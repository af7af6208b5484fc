package io.github.tayberry.processor.internal.scaffold;

import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.JavaFile;
import io.github.tayberry.processor.internal.diagnostic.Finding;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import javax.annotation.processing.Processor;
import org.jspecify.annotations.Nullable;

/** The root class and the declarations that a project does not have yet. */
public final class Scaffold {
  /** Far more than any model has needed. It ends a search for names that never settles. */
  private static final int MOST_TRIALS = 40;

  /**
   * What the user asks for.
   *
   * @param into the package to write, or null for one beside the entities or the project's root
   * @param strip the prefixes and suffixes to take off names
   */
  public record Options(@Nullable String into, boolean writes, List<String> strip) {}

  /**
   * The attributes of an entity that none of its declarations lists.
   *
   * @param files the declarations' source files, from a source folder
   */
  public record Unlisted(String entity, List<Path> files, List<String> attributes) {}

  private final CompiledProject project;
  private final Drafts drafts;
  private final List<JavaFile> sources = new ArrayList<>();

  private Scaffold(CompiledProject project, Options options, Compiler compiler) {
    this.project = project;
    Naming naming = new Naming(options.strip());
    this.drafts = survey(compiler, project, options, naming);
    Repairs repairs = new Repairs(drafts, naming);
    // Once reading is sound, whatever is found next is the fault of a write.
    List<Finding> left = settle(compiler, repairs, new Printer(drafts, naming, false));
    Printer printer = new Printer(drafts, naming, options.writes());
    if (options.writes() && left.isEmpty()) {
      left = settle(compiler, repairs, printer);
    }
    left.stream()
        .map(finding -> "This will not compile as it is: " + finding.message())
        .distinct()
        .forEach(drafts.warnings::add);
    sources.addAll(printer.declarations());
    if (drafts.root.isNew) {
      sources.add(printer.root(drafts.root.name));
    } else {
      drafts.packages().stream()
          .filter(each -> !drafts.root.packages.contains(each))
          .forEach(
              each ->
                  drafts.warnings.add(
                      "Add \""
                          + each
                          + "\" to packages in "
                          + drafts.root.name.simpleName()
                          + ", which does not list it yet."));
    }
  }

  /** Works out what to write. */
  public static Scaffold of(CompiledProject project, Options options) throws IOException {
    try (Compiler compiler = new Compiler(project)) {
      return new Scaffold(project, options, compiler);
    }
  }

  /** The text of each new file, by its path from a source folder. */
  public Map<Path, String> files() {
    Map<Path, String> files = new TreeMap<>();
    for (JavaFile source : sources) {
      files.put(
          fileOf(ClassName.get(source.packageName(), requireNonNull(source.typeSpec().name()))),
          Printer.text(source));
    }
    return files;
  }

  public List<String> warnings() {
    return List.copyOf(drafts.warnings);
  }

  public List<Unlisted> unlisted() {
    return drafts.all().stream()
        .filter(draft -> !draft.isNew())
        .map(
            draft ->
                new Unlisted(
                    draft.exposed.simpleName(),
                    draft.existing.stream().map(Scaffold::fileOf).toList(),
                    draft.members.stream()
                        .filter(
                            member -> draft.ownerOf(member).equals(draft) && !draft.exposes(member))
                        .map(Member::name)
                        .toList()))
        .filter(each -> !each.attributes().isEmpty())
        .toList();
  }

  /** Compiles the new files, with the code that a processor generates for them, into a folder. */
  public void compile(Processor processor, Path classes) throws IOException {
    try (Compiler compiler = new Compiler(project)) {
      compiler.compile(sources, processor, classes);
    }
  }

  private static Drafts survey(
      Compiler compiler, CompiledProject project, Options options, Naming naming) {
    ClassName probe = ClassName.get("scaffold", "Probe");
    Drafts drafts =
        compiler.read(
            List.of(new Printer(new Drafts(new Root(probe, true), ""), naming, false).root(probe)),
            reading -> Roots.start(reading, project, options.into()));
    ClassName api = trialRoot(drafts.root);
    return compiler.read(
        List.of(new Printer(drafts, naming, false).root(api)),
        reading ->
            new Survey(reading, reading.element(api), drafts, naming, options.writes())
                .of(reading.classes(project.entities())));
  }

  /** Tries and repairs the drafts in turn, and returns what could not be repaired. */
  private List<Finding> settle(Compiler compiler, Repairs repairs, Printer printer) {
    ClassName root = drafts.root.isNew ? drafts.root.name : trialRoot(drafts.root);
    List<Finding> findings = List.of();
    for (int trial = 0; trial < MOST_TRIALS && !drafts.written().isEmpty(); trial++) {
      List<JavaFile> files = new ArrayList<>(printer.declarations());
      files.add(printer.root(root));
      findings = compiler.read(files, reading -> reading.findingsIn(root));
      if (!repairs.apply(findings, printer.writes())) {
        break;
      }
    }
    // The project's own declarations have compiled before, under a root that a trial only imitates.
    return findings.stream()
        .filter(
            finding ->
                drafts.root.isNew
                    || drafts.written().stream()
                        .anyMatch(
                            draft -> finding.trail().contains(draft.declaration.canonicalName())))
        .toList();
  }

  private static ClassName trialRoot(Root root) {
    return ClassName.get(root.name.packageName(), root.name.simpleName() + "Trial");
  }

  private static Path fileOf(ClassName name) {
    return Path.of(name.topLevelClassName().canonicalName().replace('.', '/') + ".java");
  }
}
