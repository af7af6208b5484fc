package io.github.tayberry.it.access.board;

import io.github.tayberry.Caller;
import io.github.tayberry.Form;
import io.github.tayberry.GraphQLApi;
import io.github.tayberry.GraphQLField;
import io.github.tayberry.GraphQLQuery;
import io.github.tayberry.GraphQLType;
import io.github.tayberry.GraphQLWrites;
import io.github.tayberry.GraphQLWrites.Mutation;
import io.github.tayberry.Listing;
import io.github.tayberry.Parent;
import io.github.tayberry.RowRule;
import io.github.tayberry.it.support.Fixture;
import io.github.tayberry.query.Condition;
import io.github.tayberry.query.NumberExpression;
import jakarta.persistence.ConstraintMode;
import jakarta.persistence.Entity;
import jakarta.persistence.EntityManager;
import jakarta.persistence.FetchType;
import jakarta.persistence.ForeignKey;
import jakarta.persistence.Id;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.ManyToMany;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.OneToMany;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Teams and tags are public. A note and its steps are seen by the note's owner alone. */
@GraphQLApi(packages = "io.github.tayberry.it.access.board")
public final class Board {
  private Board() {}

  @Entity(name = "Team")
  @GraphQLType(
      allFields = true,
      aggregates = true,
      queries = {Form.LIST, Form.PAGINATED, Form.CONNECTION})
  @GraphQLWrites(
      fields = {"notes", "pinned"},
      nested = "notes",
      mutations = Mutation.UPDATE)
  static class Team {
    @Id int id;

    @ManyToOne(fetch = FetchType.LAZY)
    @JoinColumn(name = "pinned_id", foreignKey = @ForeignKey(ConstraintMode.NO_CONSTRAINT))
    Note pinned;

    /** The same link with the rule taken off, to show that the property can fail. */
    @ManyToOne(fetch = FetchType.LAZY)
    @JoinColumn(
        name = "pinned_id",
        insertable = false,
        updatable = false,
        foreignKey = @ForeignKey(ConstraintMode.NO_CONSTRAINT))
    @GraphQLField(type = OpenNote.class)
    Note openPinned;

    @OneToMany(mappedBy = "team")
    @GraphQLField(list = @Listing(forms = {Form.LIST, Form.PAGINATED, Form.CONNECTION}))
    List<Note> notes = new ArrayList<>();

    List<Note> getNotes() {
      return notes;
    }

    void setPinned(Note pinned) {
      this.pinned = pinned;
    }

    @GraphQLField
    static NumberExpression<Integer> noteCount(TeamPaths team) {
      return team.notes().count();
    }

    @GraphQLField
    static @Nullable String pinnedText(@Parent("pinned.text") String text) {
      return text;
    }

    @GraphQLField
    static List<Note> found(@Parent("id") int id, EntityManager entityManager) {
      return entityManager
          .createQuery("from Note where team.id = ?1 order by id", Note.class)
          .setParameter(1, id)
          .getResultList();
    }
  }

  @Entity(name = "Note")
  static class Note {
    @Id int id;
    String keeper;
    String text;
    Integer score;

    @ManyToOne(fetch = FetchType.LAZY)
    Team team;

    @ManyToOne(fetch = FetchType.LAZY)
    @JoinColumn(foreignKey = @ForeignKey(ConstraintMode.NO_CONSTRAINT))
    Note parent;

    @OneToMany(mappedBy = "parent")
    @GraphQLField(list = @Listing(forms = {Form.LIST, Form.PAGINATED, Form.CONNECTION}))
    List<Note> replies = new ArrayList<>();

    @ManyToMany(mappedBy = "notes")
    Set<Tag> tags = new HashSet<>();

    @OneToMany(mappedBy = "note")
    List<Step> steps = new ArrayList<>();

    void setKeeper(String keeper) {
      this.keeper = keeper;
    }

    void setScore(Integer score) {
      this.score = score;
    }

    Team getTeam() {
      return team;
    }

    void setTeam(Team team) {
      this.team = team;
    }

    void setParent(Note parent) {
      this.parent = parent;
    }

    List<Note> getReplies() {
      return replies;
    }
  }

  @GraphQLType(
      entity = Note.class,
      name = "Note",
      allFields = true,
      primary = true,
      node = true,
      aggregates = true,
      queries = {Form.ONE, Form.LIST, Form.PAGINATED, Form.CONNECTION})
  @GraphQLWrites(
      fields = {"keeper", "score", "team", "parent", "replies"},
      mutations = {Mutation.UPDATE, Mutation.UPDATE_WHERE})
  static final class NoteType {
    private NoteType() {}

    @RowRule
    static Condition own(NotePaths note, Caller caller) {
      return note.keeper().eq(caller.name().orElseThrow());
    }
  }

  @GraphQLType(
      entity = Note.class,
      name = "OpenNote",
      allFields = true,
      node = true,
      queries = {})
  static final class OpenNote {
    private OpenNote() {}
  }

  @Entity(name = "Tag")
  @GraphQLType(
      allFields = true,
      queries = {Form.LIST, Form.PAGINATED, Form.CONNECTION})
  @GraphQLWrites(fields = "notes", mutations = Mutation.UPDATE)
  static class Tag {
    @Id int id;

    @ManyToMany
    @GraphQLField(list = @Listing(forms = {Form.LIST, Form.PAGINATED, Form.CONNECTION}))
    Set<Note> notes = new HashSet<>();

    Set<Note> getNotes() {
      return notes;
    }
  }

  @Entity(name = "Step")
  @GraphQLType(
      allFields = true,
      queries = {Form.LIST, Form.PAGINATED, Form.CONNECTION})
  @GraphQLWrites(
      fields = {"id", "note"},
      mutations = {Mutation.CREATE, Mutation.DELETE, Mutation.DELETE_WHERE})
  static class Step {
    @Id int id;

    @ManyToOne(fetch = FetchType.LAZY)
    Note note;

    void setId(int id) {
      this.id = id;
    }

    void setNote(Note note) {
      this.note = note;
    }

    @RowRule
    static Condition ofOwnNote(StepPaths step, Caller caller) {
      return step.note().keeper().eq(caller.name().orElseThrow());
    }
  }

  @GraphQLQuery
  static List<Note> everyNote(EntityManager entityManager) {
    return entityManager.createQuery("from Note order by id", Note.class).getResultList();
  }

  public static Fixture fixture() {
    return new Fixture(BoardApi::builder, Team.class, Note.class, Tag.class, Step.class);
  }

  /**
   * Replaces all rows. One seed decides everything that Ann sees, which has odd keys. The other
   * decides Bob's rows, which have even keys, and the links to and from them.
   */
  public static void fill(EntityManager entityManager, long visibleSeed, long hiddenSeed) {
    for (String entity : List.of("Step", "Tag", "Note", "Team")) {
      entityManager.createQuery("delete from " + entity).executeUpdate();
    }
    Random visible = new Random(visibleSeed);
    Random hidden = new Random(hiddenSeed);
    List<Team> teams = new ArrayList<>();
    List<Tag> tags = new ArrayList<>();
    for (int id = 1; id <= 3; id++) {
      teams.add(new Team());
      teams.get(id - 1).id = id;
      tags.add(new Tag());
      tags.get(id - 1).id = id;
    }
    Stream.concat(teams.stream(), tags.stream()).forEach(entityManager::persist);
    List<Note> anns = new ArrayList<>();
    List<Note> bobs = new ArrayList<>();
    for (int id = 1; id <= 12; id++) {
      boolean isAnns = id % 2 == 1;
      Random random = isAnns ? visible : hidden;
      if (isAnns || random.nextInt(4) > 0) {
        Note note = new Note();
        note.id = id;
        note.keeper = isAnns ? "ann" : "bob";
        note.text = pickOrNull(random, List.of("a", "b", "ab"));
        note.score = pickOrNull(random, List.of(0, 1, 2, 3));
        note.team = pickOrNull(random, teams);
        tags.stream().filter(tag -> random.nextBoolean()).forEach(tag -> tag.notes.add(note));
        entityManager.persist(note);
        (isAnns ? anns : bobs).add(note);
        if (random.nextBoolean()) {
          Step step = new Step();
          step.id = id;
          step.note = note;
          entityManager.persist(step);
        }
      }
    }
    // To Ann, a link to one of Bob's notes has to look like no link.
    Supplier<Note> link =
        () -> visible.nextBoolean() ? pickOrNull(visible, anns) : pickOrNull(hidden, bobs);
    teams.forEach(team -> team.pinned = link.get());
    anns.forEach(note -> note.parent = link.get());
    bobs.forEach(note -> note.parent = pickOrNull(hidden, hidden.nextBoolean() ? anns : bobs));
  }

  private static <T> @Nullable T pickOrNull(Random random, List<T> values) {
    int index = random.nextInt(values.size() + 1);
    return index == values.size() ? null : values.get(index);
  }
}
