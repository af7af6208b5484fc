package io.github.tayberry.processor.internal.scaffold;

import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.ClassName;
import io.github.tayberry.processor.internal.diagnostic.Finding;
import io.github.tayberry.processor.internal.diagnostic.Report;
import io.github.tayberry.processor.internal.mirror.BuildRecord;
import io.github.tayberry.processor.internal.mirror.Mirrors;
import io.github.tayberry.processor.internal.mirror.SourceFacts;
import io.github.tayberry.processor.internal.model.ApiModel;
import io.github.tayberry.processor.internal.read.ApiReader;
import io.github.tayberry.processor.internal.schema.SchemaBuilder;
import io.github.tayberry.processor.internal.write.SourceWriter;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;

/** The processor's readers, in one run of the compiler. */
record Reading(Mirrors mirrors, SourceFacts facts, Report report) {
  static Reading start(
      ProcessingEnvironment environment, RoundEnvironment round, CompiledProject project) {
    SourceFacts facts =
        new SourceFacts(
            environment, new BuildRecord(new DiscardingFiler(), /* bypassFiler= */ false));
    Reading reading =
        new Reading(
            new Mirrors(environment.getElementUtils(), environment.getTypeUtils()),
            facts,
            new Report(facts::hasSource));
    ElementFilter.typesIn(round.getRootElements()).forEach(facts::addSource);
    reading.classes(project.converters()).forEach(facts::noteConverters);
    return reading;
  }

  /** The classes with these binary names, less those that source code cannot name. */
  List<TypeElement> classes(List<String> names) {
    Elements elements = mirrors.elements();
    return names.stream()
        .flatMap(
            name ->
                Stream.of(name.replace('$', '.'), name)
                    .flatMap(each -> Stream.ofNullable(elements.getTypeElement(each)))
                    .limit(1))
        .toList();
  }

  TypeElement element(ClassName name) {
    return requireNonNull(mirrors.elements().getTypeElement(name.canonicalName()));
  }

  /** What the processor would report about an API, up to the first of its stages that fails. */
  List<Finding> findingsIn(ClassName rootName) {
    TypeElement root = element(rootName);
    report.check(
        root,
        () -> {
          ApiReader reader = new ApiReader(root, mirrors, facts, report);
          SourceWriter writer = new SourceWriter(new DiscardingFiler(), mirrors);
          ApiModel api = reader.read();
          writer.writePaths(reader.paths(), root, report);
          if (report.hasErrors()) {
            return;
          }
          Map<String, String> files = new SchemaBuilder(api, report).build();
          if (!report.hasErrors()) {
            writer.writeApi(api, files, report);
          }
          if (!report.hasErrors()) {
            api.names().checkAllUsed(root, report);
          }
        });
    return report.findings();
  }
}
