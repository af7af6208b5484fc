package io.github.tayberry.processor.internal.scaffold;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import javax.annotation.processing.Filer;
import javax.lang.model.element.Element;
import javax.tools.FileObject;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;

/** Takes every file and keeps none. */
final class DiscardingFiler implements Filer {
  @Override
  public JavaFileObject createSourceFile(CharSequence name, Element... origins) {
    return nowhere();
  }

  @Override
  public JavaFileObject createClassFile(CharSequence name, Element... origins) {
    return nowhere();
  }

  @Override
  public FileObject createResource(
      JavaFileManager.Location location,
      CharSequence folder,
      CharSequence name,
      Element... origins) {
    return nowhere();
  }

  @Override
  public FileObject getResource(
      JavaFileManager.Location location, CharSequence folder, CharSequence name)
      throws IOException {
    throw new FileNotFoundException(name.toString());
  }

  private static JavaFileObject nowhere() {
    return new SimpleJavaFileObject(URI.create("discarded:/"), JavaFileObject.Kind.OTHER) {
      @Override
      public OutputStream openOutputStream() {
        return OutputStream.nullOutputStream();
      }
    };
  }
}
