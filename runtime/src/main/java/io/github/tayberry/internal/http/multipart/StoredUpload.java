package io.github.tayberry.internal.http.multipart;

import io.github.tayberry.Upload;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** An uploaded file, kept in a temporary one. */
record StoredUpload(String filename, String contentType, long size, Path file) implements Upload {
  @Override
  public InputStream open() throws IOException {
    return Files.newInputStream(file);
  }

  /** An error message may quote this, so it leaves out where the file is kept. */
  @Override
  public String toString() {
    return "the file " + filename;
  }
}
