package io.github.tayberry.maven;

import io.github.tayberry.maven.internal.files.TextFiles;
import io.github.tayberry.maven.internal.operations.Documents;
import io.github.tayberry.maven.internal.operations.Manifest;
import io.github.tayberry.maven.internal.operations.ValidationSchema;
import io.github.tayberry.maven.internal.project.CompiledApi;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** Validates the clients' operations, and writes the manifest of trusted documents. */
@Mojo(name = "operations", defaultPhase = LifecyclePhase.PROCESS_CLASSES, threadSafe = true)
public final class OperationsMojo extends ApiMojo {
  /** Files and folders of operations. By default src/main/graphql, or else the whole project. */
  @Parameter(property = "tayberry.documents")
  List<String> documents = List.of();

  /** Where the manifest goes. By default, where TrustedDocuments.fromClassPath() reads it. */
  @Parameter(property = "tayberry.manifest")
  @Nullable File manifest;

  /** Whether the use of anything deprecated fails the build. */
  @Parameter(property = "tayberry.failOnDeprecated")
  boolean failOnDeprecated;

  @Override
  void run(CompiledApi compiled) {
    Documents found = validDocuments(documents, ValidationSchema.of(compiled.wholeSdl()));
    if (failOnDeprecated && !found.warnings().isEmpty()) {
      throw failure("The operations use what is deprecated", found.warnings());
    }
    found.warnings().forEach(getLog()::warn);
    found.operations().forEach(operation -> getLog().info(operation.toString()));
    Path file =
        manifest == null
            ? classesOf(project).resolve("META-INF/tayberry/trusted-documents.json")
            : manifest.toPath();
    TextFiles.write(file, Manifest.of(found.operations()));
    getLog().info("Listed " + count(found.operations().size(), "operation") + " in " + file);
  }
}
