package io.github.tayberry.processor.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.net.URI;
import java.util.List;
import java.util.Locale;
import javax.annotation.processing.Processor;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;

/** Compiles a source in memory, for what javac has to say about it. */
final class Diagnostics {
  private static final JavaCompiler JAVAC = ToolProvider.getSystemJavaCompiler();

  /** Shared, because opening and indexing the jars costs more than a small compilation. */
  private static final StandardJavaFileManager LIBRARIES = libraries();

  private Diagnostics() {}

  static synchronized List<Diagnostic<? extends JavaFileObject>> of(
      String className, String source, Processor processor) {
    DiagnosticCollector<JavaFileObject> said = new DiagnosticCollector<>();
    JavaCompiler.CompilationTask task =
        JAVAC.getTask(
            null, new InMemory(), said, null, null, List.of(new MemoryFile(className, source)));
    task.setProcessors(List.of(processor));
    task.call();
    return said.getDiagnostics();
  }

  private static StandardJavaFileManager libraries() {
    StandardJavaFileManager files = JAVAC.getStandardFileManager(null, Locale.ROOT, UTF_8);
    try {
      files.setLocationFromPaths(StandardLocation.CLASS_PATH, Libraries.APPLICATION);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    return files;
  }

  private static final class InMemory extends ForwardingJavaFileManager<JavaFileManager> {
    InMemory() {
      super(LIBRARIES);
    }

    @Override
    public JavaFileObject getJavaFileForOutput(
        Location location, String className, JavaFileObject.Kind kind, FileObject sibling) {
      return new MemoryFile(className.replace('.', '/') + kind.extension, kind);
    }

    @Override
    public FileObject getFileForOutput(
        Location location, String packageName, String name, FileObject sibling) {
      return new MemoryFile(packageName.replace('.', '/') + "/" + name, JavaFileObject.Kind.OTHER);
    }

    @Override
    public boolean isSameFile(FileObject one, FileObject other) {
      return one.toUri().equals(other.toUri());
    }
  }

  private static final class MemoryFile extends SimpleJavaFileObject {
    private ByteArrayOutputStream bytes;

    MemoryFile(String path, Kind kind) {
      super(URI.create("memory:///" + path), kind);
    }

    MemoryFile(String className, String source) {
      this(className.replace('.', '/') + ".java", Kind.SOURCE);
      openOutputStream().writeBytes(source.getBytes(UTF_8));
    }

    @Override
    public ByteArrayOutputStream openOutputStream() {
      bytes = new ByteArrayOutputStream();
      return bytes;
    }

    @Override
    public Writer openWriter() {
      return new OutputStreamWriter(openOutputStream(), UTF_8);
    }

    @Override
    public InputStream openInputStream() throws IOException {
      return new ByteArrayInputStream(written().toByteArray());
    }

    @Override
    public CharSequence getCharContent(boolean ignoreEncodingErrors) throws IOException {
      return written().toString(UTF_8);
    }

    private ByteArrayOutputStream written() throws FileNotFoundException {
      if (bytes == null) {
        throw new FileNotFoundException(getName());
      }
      return bytes;
    }
  }
}
