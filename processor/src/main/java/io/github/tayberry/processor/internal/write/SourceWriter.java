package io.github.tayberry.processor.internal.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.JavaFile;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import io.github.tayberry.processor.internal.diagnostic.Problem;
import io.github.tayberry.processor.internal.diagnostic.Report;
import io.github.tayberry.processor.internal.mirror.BuildRecord;
import io.github.tayberry.processor.internal.mirror.Mirrors;
import io.github.tayberry.processor.internal.model.ApiModel;
import io.github.tayberry.processor.internal.model.mapping.PathsModel;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.annotation.processing.Filer;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;
import javax.tools.StandardLocation;

/** The one place that creates files. It writes each class once, however many APIs share it. */
public final class SourceWriter {
  private static final Pattern LANGUAGE_IMPORT =
      Pattern.compile("(?m)^import java\\.lang\\.(\\w+);\n");

  private final Filer filer;
  private final Mirrors mirrors;
  private final Map<ClassName, Written> written = new HashMap<>();

  private boolean wroteThisRound;

  public SourceWriter(Filer filer, Mirrors mirrors) {
    this.filer = filer;
    this.mirrors = mirrors;
  }

  public void startRound() {
    wroteThisRound = false;
  }

  public boolean hasWrittenThisRound() {
    return wroteThisRound;
  }

  /** Writes the paths classes that are still missing. */
  public void writePaths(List<PathsModel> paths, TypeElement root, Report report) {
    Mentions mentions = new Mentions(mirrors, root);
    for (PathsModel model : paths) {
      Written earlier = written.get(model.managed().paths());
      boolean done =
          earlier != null
              && earlier.root().equals(nameOf(root))
              && earlier.origin().equals(nameOf(model.managed().element()));
      if (!done) {
        report.check(
            model.managed().element(),
            () -> write(render(new PathsWriter(model).write(), root, mentions)));
      }
    }
  }

  /** Writes everything else, unless any of it is refused, so that no half of an API is left. */
  public void writeApi(ApiModel api, Map<String, String> files, Report report) {
    Mentions mentions = new Mentions(mirrors, api.root());
    List<Rendered> classes = new ArrayList<>();
    for (SourceClass source : ApiSources.of(api, mirrors)) {
      report
          .attempt(source.origin, () -> render(source, api.root(), mentions))
          .ifPresent(classes::add);
    }
    if (report.hasErrors()) {
      return;
    }
    classes.forEach(rendered -> report.check(rendered.origin(), () -> write(rendered)));
    files.forEach((name, text) -> writeResource(api, report, ApiWriter.folder(api) + name, text));
    if (report.hasErrors()) {
      return;
    }
    writeResource(
        api, report, ApiWriter.classNamePath(api), api.className().reflectionName() + "\n");
    writeResource(api, report, NativeMetadata.path(api), NativeMetadata.text(api, mirrors));
  }

  /**
   * Empties the classes that an earlier build wrote and this one has not. Eclipse keeps them, and
   * they would show errors or let code compile that a clean build refuses. A filer cannot delete
   * them.
   */
  public void emptyObsolete(BuildRecord record) throws IOException {
    Set<String> current =
        written.keySet().stream().map(ClassName::canonicalName).collect(Collectors.toSet());
    for (String name : record.replaceGenerated(current)) {
      try (Writer out = filer.createSourceFile(name).openWriter()) {
        out.write("// Tayberry no longer generates this class. A clean build removes the file.\n");
        out.write(
            name.contains(".")
                ? "package " + name.substring(0, name.lastIndexOf('.')) + ";\n"
                : "");
      }
    }
  }

  private void writeResource(ApiModel api, Report report, String path, String text) {
    try (OutputStream out =
        filer
            .createResource(StandardLocation.CLASS_OUTPUT, "", path, api.root())
            .openOutputStream()) {
      out.write(text.getBytes(UTF_8));
    } catch (IOException failure) {
      report.error(Problem.CANNOT_WRITE.at(api.root(), path, String.valueOf(failure.getMessage())));
    }
  }

  private Rendered render(SourceClass source, TypeElement root, Mentions mentions) {
    TypeSpec type = source.build();
    String packageName = source.name.packageName();
    checkDistinctMethods(source, type);
    String text = text(packageName, type);
    mentions.importedBy(text).forEach(used -> mirrors.requireAccessible(used, packageName));
    List<String> warnings = new ArrayList<>();
    if (mentions.anyDeprecated(text, packageName)) {
      warnings.addAll(List.of("deprecation", "removal"));
    }
    ModuleElement module = mirrors.elements().getModuleOf(root);
    if (module != null && !module.isUnnamed()) {
      // Generated classes are public for each other's sake, also over classes that are not.
      warnings.add("exports");
    }
    if (!warnings.isEmpty()) {
      AnnotationSpec.Builder suppress = AnnotationSpec.builder(SuppressWarnings.class);
      warnings.forEach(warning -> suppress.addMember("value", "$S", warning));
      text = text(packageName, type.toBuilder().addAnnotation(suppress.build()).build());
    }
    text = withoutLanguageImports(text, packageName, mentions);
    Rendered rendered =
        new Rendered(
            source.name, source.origin, new Written(text, nameOf(source.origin), nameOf(root)));
    checkFree(rendered, root);
    return rendered;
  }

  /** A source without its comments, which differ if only one of two APIs reads Javadoc. */
  private static String codeOf(String source) {
    return source.replaceAll("(?m)^ *\\*.*\n", "");
  }

  private void checkFree(Rendered rendered, TypeElement root) {
    ClassName name = rendered.name();
    Written earlier = written.get(name);
    boolean differs =
        earlier != null && !codeOf(earlier.text()).equals(codeOf(rendered.file().text()));
    if (earlier != null && differs && earlier.origin().equals(rendered.file().origin())) {
      throw Problem.SHARED_TYPE_DIFFERS.at(rendered.origin(), name.simpleName());
    }
    boolean usersOwn = mirrors.isUsersOwn(name, root);
    if (usersOwn || differs) {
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
      wroteThisRound = true;
    } catch (IOException failure) {
      if (!isUpToDate(rendered)) {
        throw Problem.CANNOT_WRITE.at(
            rendered.origin(),
            rendered.name().canonicalName(),
            String.valueOf(failure.getMessage()));
      }
    }
  }

  /**
   * A compiler may refuse to replace an earlier build's class, which is no harm if nothing changed.
   */
  private boolean isUpToDate(Rendered rendered) {
    try {
      return filer
          .getResource(
              StandardLocation.SOURCE_OUTPUT,
              rendered.name().packageName(),
              rendered.name().simpleName() + ".java")
          .getCharContent(true)
          .toString()
          .equals(rendered.file().text());
    } catch (IOException | IllegalArgumentException | IllegalStateException missing) {
      return false;
    }
  }

  /** A name that Java reserves gets an underscore, which can make it another's. */
  private static void checkDistinctMethods(SourceClass source, TypeSpec type) {
    Set<String> names = new HashSet<>();
    for (MethodSpec method : type.methodSpecs()) {
      if (method.name().endsWith("_") && !names.add(method.name())) {
        throw Problem.DUPLICATE_FIELD.at(source.origin, source.name.simpleName(), method.name());
      }
    }
  }

  /**
   * An import from java.lang stays only where a class of the package, such as Character, hides it.
   */
  private static String withoutLanguageImports(String text, String packageName, Mentions mentions) {
    int end = Mentions.endOfImports(text);
    return LANGUAGE_IMPORT
            .matcher(text.substring(0, end))
            .replaceAll(found -> mentions.find(packageName, found.group(1)).isPresent() ? "$0" : "")
        + text.substring(end);
  }

  private static String text(String packageName, TypeSpec type) {
    return JavaFile.builder(packageName, type).build().toString().replace(" \n", "\n");
  }

  private static String nameOf(TypeElement type) {
    return type.getQualifiedName().toString();
  }

  /** Names in place of elements, because elements do not outlive their round. */
  private record Written(String text, String origin, String root) {}

  private record Rendered(ClassName name, TypeElement origin, Written file) {}
}
