package io.github.tayberry.processor;

import com.google.auto.service.AutoService;
import io.github.tayberry.processor.internal.diagnostic.Problem;
import io.github.tayberry.processor.internal.diagnostic.Report;
import io.github.tayberry.processor.internal.diagnostic.Unresolved;
import io.github.tayberry.processor.internal.mirror.Annotations;
import io.github.tayberry.processor.internal.mirror.ApiAnnotation;
import io.github.tayberry.processor.internal.mirror.BuildRecord;
import io.github.tayberry.processor.internal.mirror.Mirrors;
import io.github.tayberry.processor.internal.mirror.Parameters;
import io.github.tayberry.processor.internal.mirror.SourceFacts;
import io.github.tayberry.processor.internal.mirror.Version;
import io.github.tayberry.processor.internal.model.ApiModel;
import io.github.tayberry.processor.internal.model.mapping.PathsModel;
import io.github.tayberry.processor.internal.read.ApiReader;
import io.github.tayberry.processor.internal.schema.SchemaBuilder;
import io.github.tayberry.processor.internal.write.SourceWriter;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.tools.Diagnostic;
import org.jspecify.annotations.Nullable;

/**
 * Turns each {@code @GraphQLApi} class into an API, in two rounds.
 *
 * <p>The first round writes only the paths classes, which the application's own methods name. By
 * the second, those exist and other processors, such as Lombok, have had their turn. It reads the
 * whole model, derives the schema, and if nothing is wrong writes the rest.
 */
@AutoService(Processor.class)
public final class TayberryProcessor extends AbstractProcessor {
  private final Map<String, Stage> apis = new TreeMap<>();
  private @Nullable Build build;
  private boolean hasErrors;

  /** For the compiler's service loader. */
  public TayberryProcessor() {}

  /**
   * Everything, because recompiling a single enum or entity can change an API. Gradle shows the
   * root again on each build anyway, and would recompile all once it had shown an
   * {@code @Override}.
   */
  @Override
  public Set<String> getSupportedAnnotationTypes() {
    return Set.of(isInitialized() && isGradle(processingEnv) ? "io.github.tayberry.*" : "*");
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    if (build == null) {
      build = Build.start(processingEnv);
      build.record().apis().forEach(name -> apis.put(name, Stage.NEEDS_PATHS));
    }
    Build current = build;
    current.writer().startRound();
    for (TypeElement type : ElementFilter.typesIn(round.getRootElements())) {
      // Gradle mixes in unchanged classes, and has deleted the class files of the changed ones.
      if (!isGradle(processingEnv) || !current.facts().wasCompiledBefore(type)) {
        current.facts().addSource(type);
      }
      findApis(type);
    }
    boolean wasDone = isDone();
    apis.replaceAll(
        (name, stage) -> stage == Stage.DONE ? stage : advance(current, name, stage, round));
    try {
      if (!wasDone && isDone() && !hasErrors && isEclipseIde(processingEnv)) {
        current.writer().emptyObsolete(current.record());
      }
      // After an error too, since Eclipse keeps the class files of such a build.
      if (round.processingOver()) {
        current.facts().save();
      }
    } catch (IOException failure) {
      // A build that has failed already needs no second message about the same full disk.
      if (!round.errorRaised()) {
        processingEnv
            .getMessager()
            .printMessage(
                Diagnostic.Kind.ERROR,
                "[CannotWrite] Tayberry could not update what an earlier build left: "
                    + failure.getMessage());
      }
    }
    return false;
  }

  private boolean isDone() {
    return apis.values().stream().allMatch(Stage.DONE::equals);
  }

  private static boolean isEclipseIde(ProcessingEnvironment environment) {
    return environment.getClass().getName().startsWith("org.eclipse.jdt.internal.apt.pluggable.");
  }

  private static boolean isGradle(ProcessingEnvironment environment) {
    return environment.getClass().getName().startsWith("org.gradle.");
  }

  /** Lombok's members show only in the next round, which Lombok itself asks for. */
  private static boolean usesLombok(Element element) {
    return Annotations.of(element).all().stream()
            .anyMatch(use -> use.type().getQualifiedName().toString().startsWith("lombok."))
        || (element instanceof TypeElement
            && element.getEnclosedElements().stream().anyMatch(TayberryProcessor::usesLombok));
  }

  private void findApis(TypeElement type) {
    if (Annotations.of(type).hasOwn(ApiAnnotation.GRAPHQL_API)) {
      apis.putIfAbsent(type.getQualifiedName().toString(), Stage.NEEDS_PATHS);
    }
    ElementFilter.typesIn(type.getEnclosedElements()).forEach(this::findApis);
  }

  private Stage advance(Build current, String name, Stage stage, RoundEnvironment round) {
    TypeElement root = processingEnv.getElementUtils().getTypeElement(name);
    if (root == null || !Annotations.of(root).hasOwn(ApiAnnotation.GRAPHQL_API)) {
      current.record().removeApi(name);
      return Stage.DONE;
    }
    current.record().addApi(name);
    Report report = new Report(current.facts()::hasSource);
    try {
      Stage next =
          report
              .attempt(root, () -> generate(current, root, stage, report, round))
              .orElse(Stage.DONE);
      if (next == Stage.DONE) {
        hasErrors |= report.hasErrors();
        current
            .facts()
            .takeForgotten()
            .forEach(
                type -> report.warning(Problem.PARTIAL_BUILD.at(root, type.getQualifiedName())));
        report.printTo(processingEnv.getMessager(), Parameters::located);
      }
      return next;
    } catch (Unresolved missing) {
      if (round.processingOver()) {
        report.check(
            root,
            () ->
                report.error(
                    Problem.UNRESOLVED_TYPE.at(missing.user(), Problem.describe(missing.user()))));
        report.printTo(processingEnv.getMessager(), Parameters::located);
      }
      return stage;
    }
  }

  private static Stage generate(
      Build current, TypeElement root, Stage stage, Report report, RoundEnvironment round) {
    Version.check(current.mirrors().elements(), root);
    ApiReader reader = new ApiReader(root, current.mirrors(), current.facts(), report);
    if (stage == Stage.NEEDS_PATHS && !round.processingOver()) {
      current.writer().writePaths(reader.paths(), root, report);
      // Only a new source makes the compiler run another round.
      boolean anotherRound =
          current.writer().hasWrittenThisRound()
              || round.getRootElements().stream().anyMatch(TayberryProcessor::usesLombok);
      if (anotherRound && !report.hasErrors()) {
        return Stage.NEEDS_REST;
      }
    }
    ApiModel api = reader.read();
    List<PathsModel> paths = reader.paths();
    boolean compilerGoesOn = !(round.processingOver() && round.errorRaised());
    if (compilerGoesOn) {
      current.writer().writePaths(paths, root, report);
    }
    if (report.hasErrors()) {
      return Stage.DONE;
    }
    Map<String, String> files = new SchemaBuilder(api, report).build();
    if (!report.hasErrors() && compilerGoesOn) {
      current.writer().writeApi(api, files, report);
      api.names().checkAllUsed(root, report);
    }
    return Stage.DONE;
  }

  private enum Stage {
    NEEDS_PATHS,
    NEEDS_REST,
    DONE
  }

  /** What lasts for one run of the compiler. */
  private record Build(
      Mirrors mirrors, BuildRecord record, SourceFacts facts, SourceWriter writer) {
    static Build start(ProcessingEnvironment environment) {
      Mirrors mirrors = new Mirrors(environment.getElementUtils(), environment.getTypeUtils());
      BuildRecord record = new BuildRecord(environment.getFiler(), isGradle(environment));
      return new Build(
          mirrors,
          record,
          new SourceFacts(environment, record),
          new SourceWriter(environment.getFiler(), mirrors));
    }
  }
}
