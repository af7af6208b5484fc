package io.github.tayberry.benchmark.scale;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Writes a model whose entities have 20 attributes and 4 relations each. The relations join all of
 * them into one ring, the longest chain that anything which follows relations can meet.
 */
final class GeneratedModel {
  static final int ATTRIBUTES = 20;
  static final int RELATIONS = 4;

  private static final List<String> TYPES =
      List.of(
          "String",
          "int",
          "java.math.BigDecimal",
          "java.time.LocalDate",
          "Status",
          "String",
          "Long",
          "boolean",
          "java.time.Instant",
          "java.util.UUID");

  private static final String ENTITY =
      """
      package model;

      import jakarta.persistence.*;

      @Entity
      @io.github.tayberry.GraphQLType(allFields = true)
      public class Entity%d {
        @Id Long id;
      %s
        @ManyToOne Entity%d next;
        @OneToMany(mappedBy = "next") java.util.List<Entity%d> previous;
        @ManyToMany java.util.Set<Entity%d> links;
        @OneToOne Entity%d partner;
      }
      """;

  private static final String ROOT =
      """
      package model;

      @io.github.tayberry.GraphQLApi(packages = "model")
      public final class Model
          implements java.util.function.Function<io.github.tayberry.Transactions, io.github.tayberry.Api> {
        public io.github.tayberry.Api apply(io.github.tayberry.Transactions transactions) {
          return ModelApi.builder(transactions).build();
        }
      }
      """;

  private GeneratedModel() {}

  static void write(Path folder, int entities) throws IOException {
    String attributes =
        IntStream.range(1, ATTRIBUTES)
            .mapToObj(index -> "  " + TYPES.get(index % TYPES.size()) + " value" + index + ";")
            .collect(Collectors.joining("\n"));
    Files.createDirectories(folder);
    for (int index = 0; index < entities; index++) {
      Files.writeString(
          folder.resolve("Entity" + index + ".java"),
          ENTITY.formatted(
              index,
              attributes,
              (index + 1) % entities,
              (index + entities - 1) % entities,
              (index * 7 + 3) % entities,
              (index * 13 + 5) % entities));
    }
    Files.writeString(
        folder.resolve("Status.java"), "package model; public enum Status { OPEN, DONE }");
    Files.writeString(folder.resolve("Model.java"), ROOT);
  }
}
