package io.github.tayberry.architecture;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ModifiersTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import javax.lang.model.element.Modifier;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/**
 * Finds what users can see and that has no Javadoc. It only parses, so it needs no class path, and
 * unlike doclint it does not ask for a tag that would repeat the sentence above it.
 */
final class Javadocs {
  private final Trees trees;
  private final List<String> missing = new ArrayList<>();

  private Javadocs(Trees trees) {
    this.trees = trees;
  }

  /** The names of the undocumented packages, types, members and record components. */
  static List<String> missingIn(List<Path> sources) throws IOException {
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    try (StandardJavaFileManager files = compiler.getStandardFileManager(null, null, UTF_8)) {
      JavacTask task =
          (JavacTask)
              compiler.getTask(
                  null,
                  files,
                  null,
                  List.of("-proc:none"),
                  null,
                  files.getJavaFileObjectsFromPaths(sources));
      Javadocs found = new Javadocs(Trees.instance(task));
      task.parse().forEach(found::checkFile);
      return found.missing;
    }
  }

  private void checkFile(CompilationUnitTree file) {
    TreePath path = new TreePath(file);
    if (file.getTypeDecls().isEmpty()) {
      require(new TreePath(path, file.getPackage()), file.getPackageName().toString());
    }
    for (Tree declaration : file.getTypeDecls()) {
      if (declaration instanceof ClassTree type && isVisible(type.getModifiers(), false)) {
        checkType(new TreePath(path, type), type, type.getSimpleName().toString());
      }
    }
  }

  private void checkType(TreePath path, ClassTree type, String name) {
    String comment = require(path, name);
    if (comment.contains("@hidden")) {
      return;
    }
    boolean open =
        type.getKind() == Tree.Kind.INTERFACE || type.getKind() == Tree.Kind.ANNOTATION_TYPE;
    for (Tree member : type.getMembers()) {
      TreePath at = new TreePath(path, member);
      if (member instanceof ClassTree nested && isVisible(nested.getModifiers(), open)) {
        checkType(at, nested, name + "." + nested.getSimpleName());
      } else if (member instanceof MethodTree method
          && isVisible(method.getModifiers(), open)
          && !overrides(method)) {
        require(at, name + "." + method.getName());
      } else if (member instanceof VariableTree field) {
        String fieldName = name + "." + field.getName();
        if (isVisible(field.getModifiers(), open)) {
          require(at, fieldName);
        } else if (isComponent(type, field) && !hasParam(comment, field)) {
          missing.add(fieldName);
        }
      }
    }
  }

  /** A declaration's comment, which has to start with some text. */
  private String require(TreePath declaration, String name) {
    String comment = trees.getDocComment(declaration);
    if (comment == null || comment.isBlank() || comment.strip().startsWith("@")) {
      missing.add(name);
    }
    return comment == null ? "" : comment;
  }

  private static boolean isVisible(ModifiersTree modifiers, boolean publicByDefault) {
    Set<Modifier> flags = modifiers.getFlags();
    return publicByDefault
        ? !flags.contains(Modifier.PRIVATE)
        : flags.contains(Modifier.PUBLIC) || flags.contains(Modifier.PROTECTED);
  }

  private static boolean overrides(MethodTree method) {
    return method.getModifiers().getAnnotations().stream()
        .map(AnnotationTree::getAnnotationType)
        .anyMatch(type -> type.toString().equals("Override"));
  }

  private static boolean isComponent(ClassTree type, VariableTree field) {
    return type.getKind() == Tree.Kind.RECORD
        && !field.getModifiers().getFlags().contains(Modifier.STATIC);
  }

  private static boolean hasParam(String comment, VariableTree component) {
    return Pattern.compile("@param " + component.getName() + "\\s").matcher(comment).find();
  }
}
