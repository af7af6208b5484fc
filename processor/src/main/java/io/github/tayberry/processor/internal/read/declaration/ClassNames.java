package io.github.tayberry.processor.internal.read.declaration;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.NameAllocator;
import io.github.tayberry.processor.internal.diagnostic.Problem;
import io.github.tayberry.processor.internal.mirror.Mirrors;
import io.github.tayberry.processor.internal.model.Names;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;

/** Chooses the package and the name of each generated class. */
public final class ClassNames {
  private final TypeElement root;
  private final Mirrors mirrors;
  private final Names names;
  private final Map<ClassName, Element> owners = new HashMap<>();
  private final Map<ClassName, NameAllocator> methods = new HashMap<>();
  private final Map<TypeElement, ClassName> hosts = new HashMap<>();

  ClassNames(TypeElement root, Mirrors mirrors, Names names) {
    this.root = root;
    this.mirrors = mirrors;
    this.names = names;
  }

  /** A class that applications name. A clash is reported if it comes to be written. */
  public ClassName forUsers(TypeElement beside, String simpleName) {
    return named(beside, names.type(simpleName));
  }

  /**
   * The paths class. It can be renamed by its qualified name, for classes that share a simple one.
   */
  public ClassName pathsOf(TypeElement managed) {
    String qualified = managed.getQualifiedName() + "Paths";
    if (names.renames(qualified)) {
      return named(managed, names.type(qualified));
    }
    // Many entities of one package have a nested Id or Key.
    String prefix =
        managed.getEnclosingElement() instanceof TypeElement outer
                && Declarations.isEntity(outer)
                && !Declarations.isEntity(managed)
            ? outer.getSimpleName().toString()
            : "";
    return forUsers(managed, prefix + managed.getSimpleName() + "Paths");
  }

  private ClassName named(TypeElement beside, String simpleName) {
    if (SourceVersion.isKeyword(simpleName)
        || simpleName.matches("var|yield|record|sealed|permits")) {
      throw Problem.CONFLICTING_SETTINGS.at(
          root, "\"" + simpleName + "\" cannot name a Java class. Choose another.");
    }
    return ClassName.get(packageFor(beside), simpleName);
  }

  /** A class that only generated code names, so it can step aside from a name that is taken. */
  public ClassName internal(TypeElement beside, String simpleName) {
    ClassName name = ClassName.get(packageFor(beside), simpleName);
    if (mirrors.isUsersOwn(name, root)
        || !owners.computeIfAbsent(name, free -> beside).equals(beside)) {
      return internal(beside, simpleName + "_");
    }
    return name;
  }

  /** The class that holds the calls to a type's own methods. */
  public ClassName hostOfType(TypeElement declaration, String typeName) {
    return hosts.computeIfAbsent(declaration, key -> internal(declaration, typeName + "Resolvers"));
  }

  /** The class that holds the calls to the methods of a class that is no type. */
  public ClassName hostOf(TypeElement holder) {
    String name = holder.getSimpleName().toString();
    return hosts.computeIfAbsent(
        holder,
        key -> internal(holder, name + (name.matches(".*Resolvers?") ? "Calls" : "Resolvers")));
  }

  /** A method name that is still free in a host. */
  public String methodIn(ClassName host, String wanted) {
    return methods.computeIfAbsent(host, key -> new NameAllocator()).newName(wanted);
  }

  /** Beside the declaration, unless that would split a package between two modules. */
  public String packageFor(TypeElement beside) {
    boolean sameModule =
        Objects.equals(
            mirrors.elements().getModuleOf(beside), mirrors.elements().getModuleOf(root));
    return mirrors.packageOf(sameModule ? beside : root);
  }
}
