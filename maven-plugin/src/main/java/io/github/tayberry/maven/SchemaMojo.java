package io.github.tayberry.maven;

import io.github.tayberry.maven.internal.files.TextFiles;
import io.github.tayberry.maven.internal.project.CompiledApi;
import java.io.File;
import java.nio.file.Path;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** Writes the schema to a file, to be committed and given to client generators. */
@Mojo(name = "schema", defaultPhase = LifecyclePhase.PROCESS_CLASSES, threadSafe = true)
public final class SchemaMojo extends ApiMojo {
  /** The committed schema. By default it is schema.graphqls, beside the pom. */
  @Parameter(property = "tayberry.schemaFile")
  @Nullable File schemaFile;

  @Override
  void run(CompiledApi compiled) {
    Path file = exportOf(compiled, schemaFile);
    boolean changed = TextFiles.write(file, TextFiles.read(compiled.schema()));
    getLog().info(changed ? "Wrote " + file : file + " is up to date.");
  }
}
