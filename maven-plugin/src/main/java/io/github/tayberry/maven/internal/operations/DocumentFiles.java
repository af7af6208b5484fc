package io.github.tayberry.maven.internal.operations;

import io.github.tayberry.maven.internal.bridge.GoalFailure;
import java.io.IOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Finds the files that may hold operations. */
public final class DocumentFiles {
  private DocumentFiles() {}

  /**
   * The GraphQL files at the given places, in a stable order. With no places, those of {@code
   * src/main/graphql}, or of the whole project if it has no such folder.
   */
  public static List<Path> find(Path project, Path buildFolder, List<Path> given) {
    Path usual = project.resolve("src/main/graphql");
    List<Path> places =
        given.isEmpty() ? List.of(Files.isDirectory(usual) ? usual : project) : given;
    Set<Path> skipped = Set.of(buildFolder, project.resolve("src/test"));
    Set<Path> files = new TreeSet<>();
    for (Path place : places) {
      if (Files.isRegularFile(place)) {
        files.add(place.normalize());
      } else if (Files.isDirectory(place)) {
        collect(place.normalize(), skipped, files);
      } else {
        throw new GoalFailure("The setting `documents` names " + place + ", which does not exist.");
      }
    }
    return List.copyOf(files);
  }

  private static void collect(Path root, Set<Path> skipped, Set<Path> files) {
    SimpleFileVisitor<Path> visitor =
        new SimpleFileVisitor<>() {
          @Override
          public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
            boolean foreign =
                skipped.contains(folder)
                    || String.valueOf(folder.getFileName()).matches("\\..*|node_modules")
                    || Files.exists(folder.resolve("pom.xml"));
            return foreign && !folder.equals(root)
                ? FileVisitResult.SKIP_SUBTREE
                : FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            if (String.valueOf(file.getFileName()).matches("(?i)[^.].*\\.(graphql|gql)")) {
              files.add(file);
            }
            return FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFileFailed(Path file, IOException cause) throws IOException {
            if (cause instanceof FileSystemLoopException) {
              return FileVisitResult.CONTINUE;
            }
            throw cause;
          }
        };
    try {
      Files.walkFileTree(root, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, visitor);
    } catch (IOException unreadable) {
      throw new GoalFailure(
          "Cannot search %s: %s. Name the folders to search in `documents`."
              .formatted(root, unreadable),
          unreadable);
    }
  }
}
