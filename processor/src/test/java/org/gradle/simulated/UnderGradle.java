package org.gradle.simulated;

import io.github.tayberry.processor.TayberryProcessor;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.Filer;
import javax.annotation.processing.Messager;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;
import javax.tools.FileObject;

/**
 * Runs Tayberry's processor as Gradle runs an aggregating one, and notes what Gradle would. It is
 * in this package because the processor knows Gradle by its environment's class.
 */
public final class UnderGradle extends AbstractProcessor {
  /** The files made through the filer, which Gradle deletes before the next build. */
  public static final Set<Path> GENERATED = new TreeSet<>();

  /** The annotations of source retention, any of which makes Gradle recompile everything. */
  public static final Set<String> FULL_REBUILD_CAUSES = new TreeSet<>();

  private final TayberryProcessor processor = new TayberryProcessor();

  @Override
  public synchronized void init(ProcessingEnvironment real) {
    super.init(real);
    InvocationHandler noting =
        (self, method, arguments) -> {
          try {
            Object file = method.invoke(real.getFiler(), arguments);
            if (method.getName().startsWith("create")) {
              GENERATED.add(Path.of(((FileObject) file).toUri()));
            }
            return file;
          } catch (InvocationTargetException thrown) {
            throw thrown.getCause();
          }
        };
    Filer filer =
        (Filer)
            Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {Filer.class}, noting);
    processor.init(
        new Environment(
            real.getOptions(),
            real.getMessager(),
            filer,
            real.getElementUtils(),
            real.getTypeUtils(),
            real.getSourceVersion(),
            real.getLocale()));
  }

  @Override
  public Set<String> getSupportedAnnotationTypes() {
    return processor.getSupportedAnnotationTypes();
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return processor.getSupportedSourceVersion();
  }

  @Override
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    for (TypeElement annotation : annotations) {
      Retention retention = annotation.getAnnotation(Retention.class);
      if (retention != null && retention.value() == RetentionPolicy.SOURCE) {
        FULL_REBUILD_CAUSES.add(annotation.toString());
      }
    }
    processor.process(annotations, round);
    return false;
  }

  private record Environment(
      @Override Map<String, String> getOptions,
      @Override Messager getMessager,
      @Override Filer getFiler,
      @Override Elements getElementUtils,
      @Override Types getTypeUtils,
      @Override SourceVersion getSourceVersion,
      @Override Locale getLocale)
      implements ProcessingEnvironment {}
}
