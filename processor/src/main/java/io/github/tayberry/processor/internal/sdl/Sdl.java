package io.github.tayberry.processor.internal.sdl;

import io.github.tayberry.processor.internal.diagnostic.Problem;
import io.github.tayberry.processor.internal.diagnostic.Report;
import io.github.tayberry.processor.internal.model.ApiModel;
import io.github.tayberry.processor.internal.model.Docs;
import java.util.Collection;
import java.util.HashSet;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** The definitions of one schema, each under a name that no other has. */
public final class Sdl {
  private static final Set<String> STANDARD_SCALARS =
      Set.of("String", "Int", "Float", "Boolean", "ID");

  private final ApiModel api;
  private final Report report;
  private final SortedMap<String, SdlType> types = new TreeMap<>();
  private final Set<String> shared = new HashSet<>();

  public Sdl(ApiModel api, Report report) {
    this.api = api;
    this.report = report;
  }

  public static boolean isStandardScalar(String name) {
    return STANDARD_SCALARS.contains(name);
  }

  public Collection<SdlType> types() {
    return types.values();
  }

  public @Nullable SdlType type(String name) {
    return types.get(name);
  }

  /** Adds a type that the application declared. */
  public SdlType declared(String keyword, String name, Docs docs, TypeElement origin) {
    return add(
        new SdlType(keyword, name, docs, origin, origin.getQualifiedName().toString(), report));
  }

  /** Adds a generated type under its final name. */
  public SdlType generated(String keyword, String name, String description, Element origin) {
    return add(
        new SdlType(
            keyword, name, Docs.of(description), origin, SdlType.GENERATED + keyword, report));
  }

  /** The name of a generated type that many fields share, which the first use fills. */
  public String shared(
      String keyword, String generatedName, String description, Consumer<SdlType> fill) {
    String name = keyword.equals("scalar") ? generatedName : api.names().type(generatedName);
    if (shared.add(generatedName)) {
      fill.accept(generated(keyword, name, description, api.root()));
    }
    return name;
  }

  /** The same, for a type that means nothing without its subject, the type of an entity. */
  public String sharedAbout(
      String subject,
      String keyword,
      String generatedName,
      String description,
      Consumer<SdlType> fill) {
    return shared(
        keyword, generatedName, description, fill.andThen(type -> type.subject = subject));
  }

  private SdlType add(SdlType type) {
    SdlType other = types.putIfAbsent(type.name, type);
    if (other != null || isStandardScalar(type.name)) {
      // The application's own element is the one to point at.
      Element origin = other != null && type.origin.equals(api.root()) ? other.origin : type.origin;
      report.error(
          Problem.NAME_CLASH.at(
              origin, other == null ? "a standard scalar" : other.what, type.what, type.name));
    }
    return type;
  }
}
