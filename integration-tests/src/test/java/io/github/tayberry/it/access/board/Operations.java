package io.github.tayberry.it.access.board;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Base64;
import java.util.Random;
import java.util.stream.Stream;

/** Makes random, valid operations on the board. Their ids name visible and hidden rows alike. */
public final class Operations {
  private final Random random;
  private final String pinned;
  private int aliases;

  /** Operations that reach a team's pinned note through the field {@code pinned} names. */
  public Operations(Random random, String pinned) {
    this.random = random;
    this.pinned = pinned;
  }

  public String query() {
    return "{ "
        + oneOf(
            () -> list("notes", "Note", 2, true),
            () -> list("teams", "Team", 2, true),
            () -> list("teams", "Team", 2, true),
            () -> list("tags", "Tag", 2, true),
            () -> list("steps", "Step", 2, true),
            () -> "note(id: %s) %s".formatted(noteId(), selection("Note", 2)),
            () -> "nodes(ids: %s) { ... on Note %s }".formatted(noteIds(), selection("Note", 1)),
            () -> "node(id: %s) { id }".formatted(noteId()),
            () -> "everyNote " + selection("Note", 1))
        + " }";
  }

  /** A connection that goes on from the cursor in {@code $after}. */
  public String connection() {
    return "query($after: String) { notesConnection(order: %s, first: 2, after: $after) { totalCount pageInfo { endCursor hasNextPage hasPreviousPage } edges { node %s } } }"
        .formatted(order("Note", 2), selection("Note", 1));
  }

  public String mutation() {
    return "mutation { "
        + oneOf(
            () ->
                "updateNote(data: {id: %s, %s}) %s"
                    .formatted(noteId(), noteChange(), selection("Note", 1)),
            () ->
                "updateNote(data: {id: %s, replies: %s}) %s"
                    .formatted(noteId(), links(), selection("Note", 1)),
            () ->
                "updateNotesWhere(filters: %s, data: {%s}) { id score }"
                    .formatted(filter("Note", 2), noteChange()),
            () ->
                "updateTeam(data: {id: %d, notes: %s}) %s"
                    .formatted(upTo(3), links(), selection("Team", 1)),
            () ->
                "updateTeam(data: {id: %d, notes: {update: {id: %s, score: 2}}}) { noteCount }"
                    .formatted(upTo(3), noteId()),
            () ->
                "updateTeam(data: {id: %d, pinnedId: %s}) { pinnedText }"
                    .formatted(upTo(3), noteId()),
            () ->
                "updateTag(data: {id: %d, notes: %s}) %s"
                    .formatted(upTo(3), links(), selection("Tag", 1)),
            () ->
                "createStep(data: {id: %d, noteId: %s}) %s"
                    .formatted(100 + aliases++, noteId(), selection("Step", 1)),
            () -> "deleteStep(data: {id: %d}) %s".formatted(upTo(12), selection("Step", 1)),
            () -> "deleteStepsWhere(filters: %s) { id }".formatted(filter("Step", 2)))
        + " }";
  }

  private String noteChange() {
    return oneOf(
        () -> "score: " + upTo(3),
        () -> "teamId: " + upTo(3),
        () -> "parentId: " + noteId(),
        () -> pick("parentId: null", "keeper: \"bob\""));
  }

  private String links() {
    return "{%s: %s}".formatted(pick("set", "add", "remove"), noteIds());
  }

  private String selection(String type, int depth) {
    String leaves =
        switch (type) {
          case "Note" -> "id text score";
          case "Team" -> "id " + pick("noteCount", "pinnedText");
          default -> "id";
        };
    return depth == 0
        ? "{ " + leaves + " }"
        : "{ %s %s %s }".formatted(leaves, relation(type, depth - 1), relation(type, depth - 1));
  }

  private String relation(String type, int depth) {
    String field =
        switch (type) {
          case "Note" ->
              oneOf(
                  () -> "parent " + selection("Note", depth),
                  () -> "team " + selection("Team", depth),
                  () -> list("replies", "Note", depth, true),
                  () -> list("tags", "Tag", depth, false),
                  () -> list("steps", "Step", depth, false));
          case "Team" ->
              oneOf(
                  () -> pinned + " " + selection("Note", depth),
                  () -> "found " + selection("Note", depth),
                  () -> list("notes", "Note", depth, true));
          case "Tag" -> list("notes", "Note", depth, true);
          default -> "note " + selection("Note", depth);
        };
    return "a" + aliases++ + ": " + field;
  }

  private String list(String name, String type, int depth, boolean paged) {
    String search =
        "filters: %s, order: %s"
            .formatted(random.nextBoolean() ? "{}" : filter(type, 2), order(type, 2));
    String window = "pagination: {offset: %d, limit: %d}".formatted(random.nextInt(2), upTo(4));
    String rows = selection(type, depth);
    String aggregate =
        switch (type) {
          case "Note" -> "aggregate { sum { score } max { score } }";
          case "Team" -> "aggregate { sum { noteCount } }";
          default -> "";
        };
    return switch (random.nextInt(paged ? 4 : 2)) {
      case 0 -> "%s(%s) %s".formatted(name, search, rows);
      case 1 -> "%s(%s, %s) %s".formatted(name, search, window, rows);
      case 2 ->
          "%sPaginated(%s, %s) { totalCount %s results %s }"
              .formatted(name, search, window, aggregate, rows);
      default ->
          "%sConnection(%s, %s: %d) { totalCount pageInfo { hasNextPage hasPreviousPage } edges { cursor node %s } }"
              .formatted(name, search, pick("first", "last"), upTo(3), rows);
    };
  }

  private String filter(String type, int depth) {
    int choice = depth == 0 ? 0 : random.nextInt(6);
    return "{"
        + switch (choice) {
          case 0, 1 -> condition(type);
          case 2 -> "NOT: " + filter(type, depth - 1);
          case 3 -> "ANY: [%s, %s]".formatted(filter(type, depth - 1), filter(type, depth - 1));
          default -> {
            String[] relation =
                switch (type) {
                  case "Note" ->
                      pick("parent Note", "replies Note", "team Team", "tags Tag", "steps Step")
                          .split(" ", -1);
                  case "Team" -> new String[] {pick(pinned, "notes"), "Note"};
                  default -> new String[] {type.equals("Tag") ? "notes" : "note", "Note"};
                };
            yield relation[0] + ": " + filter(relation[1], depth - 1);
          }
        }
        + "}";
  }

  private String condition(String type) {
    return switch (type) {
      case "Note" ->
          pick(
              "score: {gte: " + upTo(3) + "}",
              "text: {contains: \"a\"}",
              "text: {isNull: true}",
              "keeper: {exact: \"bob\"}",
              has("Parent"),
              has("Replies"),
              has("Steps"));
      case "Team" -> pick("noteCount: {gte: " + upTo(3) + "}", has("Pinned"), has("Notes"));
      case "Tag" -> has("Notes");
      default -> "id: {inList: [%d, %d]}".formatted(upTo(12), upTo(12));
    };
  }

  private String order(String type, int depth) {
    String direction = pick("ASC", "DESC", "ASC_NULLS_FIRST");
    boolean nests = depth > 0 && random.nextBoolean();
    return "{"
        + switch (type) {
          case "Note" ->
              nests
                  ? oneOf(
                      () -> "parent: " + order("Note", depth - 1),
                      () -> "team: " + order("Team", depth - 1))
                  : pick("score: ", "text: ", "id: ") + direction;
          case "Team" ->
              nests ? pinned + ": " + order("Note", depth - 1) : "noteCount: " + direction;
          case "Step" -> nests ? "note: " + order("Note", depth - 1) : "id: " + direction;
          default -> "id: " + direction;
        }
        + "}";
  }

  private String has(String relation) {
    return "has" + relation + ": " + random.nextBoolean();
  }

  private String noteIds() {
    return Stream.generate(this::noteId).limit(random.nextInt(3)).toList().toString();
  }

  /** Mostly one of Ann's, so that writes get past finding their rows. */
  private String noteId() {
    int key = 2 * upTo(6) - (random.nextInt(4) == 0 ? 0 : 1);
    return '"' + Base64.getEncoder().encodeToString(("Note:" + key).getBytes(UTF_8)) + '"';
  }

  private int upTo(int most) {
    return 1 + random.nextInt(most);
  }

  private String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private String oneOf(Choice... choices) {
    return choices[random.nextInt(choices.length)].make();
  }

  @FunctionalInterface
  private interface Choice {
    String make();
  }
}
