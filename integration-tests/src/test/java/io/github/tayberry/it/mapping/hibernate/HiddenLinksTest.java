package io.github.tayberry.it.mapping.hibernate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import io.github.tayberry.Form;
import io.github.tayberry.GraphQLApi;
import io.github.tayberry.GraphQLField;
import io.github.tayberry.GraphQLType;
import io.github.tayberry.Listing;
import io.github.tayberry.RowRule;
import io.github.tayberry.it.support.Fixture;
import io.github.tayberry.query.Condition;
import jakarta.persistence.CollectionTable;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Embeddable;
import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.EntityManager;
import jakarta.persistence.Id;
import jakarta.persistence.JoinTable;
import jakarta.persistence.ManyToMany;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.hibernate.Version;
import org.hibernate.annotations.FilterDef;
import org.hibernate.annotations.FilterJoinTable;
import org.hibernate.annotations.SQLJoinTableRestriction;
import org.hibernate.annotations.SoftDelete;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Links that are still in their table. Row 1 has readers 1 to 3, and row 2 has reader 2, who is
 * gone.
 */
@GraphQLApi(
    types = {
      HiddenLinksTest.Reader.class,
      HiddenLinksTest.Letter.class,
      HiddenLinksTest.Locker.class,
      HiddenLinksTest.Folder.class,
      HiddenLinksTest.Parcel.class,
      HiddenLinksTest.Diary.class
    })
class HiddenLinksTest {
  @RegisterExtension
  static final Fixture db =
      new Fixture(
              HiddenLinksTestApi::builder,
              Reader.class,
              Letter.class,
              Locker.class,
              Folder.class,
              Parcel.class,
              Diary.class)
          .withData(HiddenLinksTest::store);

  @Entity(name = "Reader")
  @GraphQLType(allFields = true)
  static class Reader {
    @Id long id;

    @ManyToMany(mappedBy = "readers")
    Set<Letter> letters = new HashSet<>();
  }

  @Embeddable
  @GraphQLType(allFields = true)
  record Stamp(String place, Integer cents) {}

  @Entity(name = "Letter")
  @GraphQLType(allFields = true)
  static class Letter {
    @Id long id;

    @ManyToMany
    @SoftDelete
    @GraphQLField(list = @Listing(forms = {Form.LIST, Form.PAGINATED, Form.CONNECTION}))
    Set<Reader> readers = new HashSet<>();

    @ElementCollection @SoftDelete Set<String> words = new HashSet<>();

    @ElementCollection
    @CollectionTable(name = "stamps")
    Set<Stamp> stamps = new HashSet<>();
  }

  @Entity(name = "Locker")
  @GraphQLType(allFields = true)
  static class Locker {
    @Id long id;

    @ManyToMany
    @SQLJoinTableRestriction("readers_id <> 2")
    @GraphQLField(list = @Listing(forms = {Form.LIST, Form.PAGINATED, Form.CONNECTION}))
    Set<Reader> readers = new HashSet<>();
  }

  @Entity(name = "Folder")
  @FilterDef(name = "present", autoEnabled = true)
  @GraphQLType(allFields = true)
  static class Folder {
    @Id long id;

    @ManyToMany
    @FilterJoinTable(name = "present", condition = "readers_id <> 2")
    @GraphQLField(list = @Listing(forms = {Form.LIST, Form.PAGINATED, Form.CONNECTION}))
    Set<Reader> readers = new HashSet<>();
  }

  /** Its filter is in the form that Hibernate 6.6 can join. */
  @Entity(name = "Parcel")
  @GraphQLType(allFields = true)
  static class Parcel {
    @Id long id;

    @ManyToMany
    @FilterJoinTable(
        name = "present",
        condition = "readers_id <> 2",
        deduceAliasInjectionPoints = false)
    @GraphQLField(list = @Listing(forms = {Form.LIST, Form.PAGINATED, Form.CONNECTION}))
    Set<Reader> readers = new HashSet<>();
  }

  @Embeddable
  static class Sharing {
    @ManyToMany
    @JoinTable(name = "shares")
    @SoftDelete
    Set<Reader> readers = new HashSet<>();
  }

  @Entity(name = "Diary")
  @GraphQLType(fields = "id", plural = "diaries")
  static class Diary {
    @Id long id;
    @Embedded Sharing sharing = new Sharing();

    @RowRule
    static Condition shared(DiaryPaths diary) {
      return diary.sharing().readers().any(reader -> reader.id().gte(2L));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"letters", "lockers", "folders", "parcels"})
  void listsAndTotalsLeaveThemOut(String rows) {
    assumeJoinable(rows);
    db.run("{ rows: %s { readers { id } } }".formatted(rows))
        .hasData("{rows: [{readers: [{id: '1'}, {id: '3'}]}, {readers: []}, {readers: []}]}");
    String paged = "{ %s { readersPaginated { totalCount results { id } } } }".formatted(rows);
    assertThat(db.run(paged).all("id")).containsExactly("1", "3");
    assertThat(db.run(paged).all("totalCount")).containsExactly("2", "0", "0");
    String last =
        "{ %s(pagination: {limit: 1}) { readersConnection(last: 2) { edges { node { id } } } } }";
    assertThat(db.run(last.formatted(rows)).all("id")).containsExactly("1", "3");
  }

  @ParameterizedTest
  @ValueSource(strings = {"letters", "lockers", "folders", "parcels"})
  void filtersLeaveThemOut(String rows) {
    assumeJoinable(rows);
    db.run("{ rows: %s(filters: {readers: {id: {exact: 2}}}) { id } }".formatted(rows))
        .hasData("{rows: []}");
    db.run("{ rows: %s(filters: {hasReaders: true}) { id } }".formatted(rows))
        .hasData("{rows: [{id: '1'}]}");
  }

  @Test
  void aRowRuleLeavesThemOut() {
    db.run("{ diaries { id } diary(id: 2) { id } }").hasData("{diaries: [{id: '1'}], diary: null}");
  }

  @Test
  void removedElementsAreGoneAndOthersWithANullPartStay() {
    db.run("{ letters(pagination: {limit: 2}) { words stamps { place } } }")
        .hasData(
            "{letters: [{words: ['kept'], stamps: [{place: 'Bath'}]}, {words: [], stamps: []}]}");
    db.run("{ letters(filters: {hasWords: true}) { id } }").hasData("{letters: [{id: '1'}]}");
  }

  @Test
  void theInverseSideHasWhatHibernateGivesIt() {
    List<String> loaded =
        db.read(
            entityManager ->
                entityManager.find(Reader.class, 2L).letters.stream()
                    .map(letter -> String.valueOf(letter.id))
                    .sorted()
                    .toList());

    assertThat(db.run("{ reader(id: 2) { letters { id } } }").all("id")).isEqualTo(loaded);
  }

  private static void assumeJoinable(String rows) {
    assumeFalse(
        rows.equals("folders") && Version.getVersionString().startsWith("6."),
        "Hibernate 6.6 fails on any HQL join whose @FilterJoinTable has an alias injected");
  }

  private static void store(EntityManager entityManager) {
    List<Reader> readers = List.of(new Reader(), new Reader(), new Reader());
    for (int index = 0; index < readers.size(); index++) {
      readers.get(index).id = index + 1L;
      entityManager.persist(readers.get(index));
    }
    Reader gone = readers.get(1);
    long id = 0;
    for (List<Reader> linked : List.of(readers, List.of(gone), List.<Reader>of())) {
      Letter letter = new Letter();
      Locker locker = new Locker();
      Folder folder = new Folder();
      Parcel parcel = new Parcel();
      Diary diary = new Diary();
      letter.id = ++id;
      locker.id = id;
      folder.id = id;
      parcel.id = id;
      diary.id = id;
      List.of(letter.readers, locker.readers, folder.readers, parcel.readers, diary.sharing.readers)
          .forEach(links -> links.addAll(linked));
      letter.words.addAll(id == 1 ? Set.of("kept", "gone") : Set.of("gone"));
      letter.stamps.addAll(id == 1 ? Set.of(new Stamp("Bath", null)) : Set.of());
      List.of(letter, locker, folder, parcel, diary).forEach(entityManager::persist);
      entityManager.flush();
      letter.readers.remove(gone);
      diary.sharing.readers.remove(gone);
      letter.words.remove("gone");
    }
  }
}
