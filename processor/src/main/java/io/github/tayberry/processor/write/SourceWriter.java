package io.github.tayberry.processor.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.JavaFile;
import com.palantir.javapoet.TypeSpec;
import io.github.tayberry.processor.diagnostic.Problem;
import io.github.tayberry.processor.diagnostic.Report;
import io.github.tayberry.processor.mirror.Annotations;
import io.github.tayberry.processor.mirror.Mirrors;
import io.github.tayberry.processor.model.ApiModel;
import io.github.tayberry.processor.model.PathsModel;
import io.github.tayberry.processor.model.Spi;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import javax.annotation.processing.Filer;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.tools.StandardLocation;
import org.jspecify.annotations.Nullable;

/** The one place that creates files. It writes each class once, however many APIs share it. */
public final class SourceWriter {
  static final AnnotationSpec ALLOW_DEPRECATED =
      AnnotationSpec.builder(SuppressWarnings.class)
          .addMember("value", "{$S, $S}", "deprecation", "removal")
          .build();

  private static final Pattern IMPORT =
      Pattern.compile("(?m)^import ((?!java\\.|io\\.github\\.tayberry\\.(?:spi|query)\\.).*);$");
  private static final Pattern CLASS_NAME = Pattern.compile("\\b[A-Z]\\w*(?:\\.[A-Z]\\w*)*");

  private final Filer filer;
  private final Mirrors mirrors;
  private final Map<ClassName, Written> written = new HashMap<>();
  private final Map<String, Boolean> deprecated = new HashMap<>();

  private int writtenBeforeRound;

  public SourceWriter(Filer filer, Mirrors mirrors) {
    this.filer = filer;
    this.mirrors = mirrors;
  }

  public void startRound() {
    writtenBeforeRound = written.size();
  }

  public boolean hasWrittenThisRound() {
    return written.size() > writtenBeforeRound;
  }

  /** Writes the paths classes that are still missing. */
  public void writePaths(List<PathsModel> paths, TypeElement root, Report report) {
    for (PathsModel model : paths) {
      Written earlier = written.get(model.managed().paths());
      boolean done =
          earlier != null
              && earlier.root().equals(nameOf(root))
              && earlier.origin().equals(nameOf(model.managed().element()));
      if (!done) {
        report.check(
            model.managed().element(), () -> write(render(new PathsWriter(model).write(), root)));
      }
    }
  }

  /** Writes everything else, unless any of it is refused, so that no half of an API is left. */
  public void writeApi(ApiModel api, String sdl, Report report) {
    List<Rendered> classes = new ArrayList<>();
    for (SourceClass source : ApiSources.of(api, mirrors)) {
      report.attempt(source.origin, () -> render(source, api.root())).ifPresent(classes::add);
    }
    if (report.hasErrors()) {
      return;
    }
    classes.forEach(rendered -> report.check(rendered.origin(), () -> write(rendered)));
    try (OutputStream out =
        filer
            .createResource(
                StandardLocation.CLASS_OUTPUT, "", ApiWriter.schemaPath(api), api.root())
            .openOutputStream()) {
      out.write(sdl.getBytes(UTF_8));
    } catch (IOException failure) {
      report.error(
          Problem.CANNOT_WRITE.at(api.root(), ApiWriter.schemaPath(api), failure.getMessage()));
    }
  }

  private Rendered render(SourceClass source, TypeElement root) {
    TypeSpec type = source.build();
    String packageName = source.name.packageName();
    String text = text(packageName, type);
    List<String> imports = IMPORT.matcher(text).results().map(found -> found.group(1)).toList();
    for (String imported : imports) {
      TypeElement used = mirrors.elements().getTypeElement(imported);
      if (used != null) {
        mirrors.requireAccessible(used, packageName);
      }
    }
    if (usesDeprecatedClass(text, packageName, imports)) {
      text = text(packageName, type.toBuilder().addAnnotation(ALLOW_DEPRECATED).build());
    }
    Rendered rendered =
        new Rendered(
            source.name, source.origin, new Written(text, nameOf(source.origin), nameOf(root)));
    checkFree(rendered);
    return rendered;
  }

  private void checkFree(Rendered rendered) {
    ClassName name = rendered.name();
    Written earlier = written.get(name);
    if (earlier != null
        && earlier.origin().equals(rendered.file().origin())
        && !earlier.text().equals(rendered.file().text())) {
      throw Problem.SHARED_TYPE_DIFFERS.at(rendered.origin(), name.simpleName());
    }
    TypeElement existing = mirrors.elements().getTypeElement(name.canonicalName());
    boolean usersOwn =
        existing != null && Annotations.of(existing).named(Spi.GENERATED.canonicalName()).isEmpty();
    if (usersOwn || (earlier != null && !earlier.text().equals(rendered.file().text()))) {
      // Renaming the simple name would rename the paths of both classes.
      boolean twoPaths = !usersOwn && name.simpleName().endsWith("Paths");
      throw Problem.CLASS_CLASH.at(
          rendered.origin(),
          name.canonicalName(),
          twoPaths ? nameOf(rendered.origin()) + "Paths" : name.simpleName());
    }
  }

  private void write(Rendered rendered) {
    if (written.put(rendered.name(), rendered.file()) != null) {
      return;
    }
    try (Writer out =
        filer.createSourceFile(rendered.name().canonicalName(), rendered.origin()).openWriter()) {
      out.write(rendered.file().text());
    } catch (IOException failure) {
      throw Problem.CANNOT_WRITE.at(
          rendered.origin(), rendered.name().canonicalName(), failure.getMessage());
    }
  }

  private boolean usesDeprecatedClass(String text, String packageName, List<String> imports) {
    Map<String, String> imported = new HashMap<>();
    imports.forEach(name -> imported.put(name.substring(name.lastIndexOf('.') + 1), name));
    return CLASS_NAME
        .matcher(text)
        .results()
        .map(found -> found.group())
        .distinct()
        .anyMatch(
            name -> {
              List<String> parts = List.of(name.split("\\.", -1));
              String outer =
                  imported.getOrDefault(
                      parts.get(0),
                      (packageName.isEmpty() ? "" : packageName + ".") + parts.get(0));
              return deprecated.computeIfAbsent(
                  outer + " " + name,
                  key ->
                      isDeprecated(
                          mirrors.elements().getTypeElement(outer),
                          parts.subList(1, parts.size())));
            });
  }

  /** Whether an element is deprecated, or one of the members along a path inside it. */
  private boolean isDeprecated(@Nullable Element element, List<String> path) {
    return element != null
        && (mirrors.elements().isDeprecated(element)
            || (!path.isEmpty()
                && element.getEnclosedElements().stream()
                    .anyMatch(
                        member ->
                            member.getSimpleName().contentEquals(path.get(0))
                                && isDeprecated(member, path.subList(1, path.size())))));
  }

  private static String text(String packageName, TypeSpec type) {
    return JavaFile.builder(packageName, type)
        .skipJavaLangImports(true)
        .build()
        .toString()
        .replace(" \n", "\n");
  }

  private static String nameOf(TypeElement type) {
    return type.getQualifiedName().toString();
  }

  /** Names in place of elements, because elements do not outlive their round. */
  private record Written(String text, String origin, String root) {}

  private record Rendered(ClassName name, TypeElement origin, Written file) {}
}
