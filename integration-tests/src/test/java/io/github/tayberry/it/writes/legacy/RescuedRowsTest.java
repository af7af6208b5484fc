package io.github.tayberry.it.writes.legacy;

import static io.github.tayberry.GraphQLWrites.Mutation.UPDATE_MANY;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.tayberry.GraphQLApi;
import io.github.tayberry.GraphQLType;
import io.github.tayberry.GraphQLWrites;
import io.github.tayberry.it.support.Fixture;
import jakarta.persistence.CascadeType;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.Id;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.OneToMany;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A row that moves out of a parent survives, though the same write deletes that parent. */
@GraphQLApi(types = {RescuedRowsTest.Branch.class, RescuedRowsTest.Folder.class})
class RescuedRowsTest {
  @RegisterExtension
  static final Fixture db = new Fixture(RescuedRowsTestApi::builder, Branch.class, Folder.class);

  @Entity(name = "Branch")
  @GraphQLType(allFields = true)
  @GraphQLWrites(
      fields = {"id", "parent", "kids"},
      nested = "kids",
      mutations = UPDATE_MANY)
  static class Branch {
    @Id Integer id;

    @ManyToOne(fetch = FetchType.LAZY)
    Branch parent;

    @OneToMany(mappedBy = "parent", cascade = CascadeType.ALL, orphanRemoval = true)
    List<Branch> kids = new ArrayList<>();

    void setId(Integer id) {
      this.id = id;
    }

    Branch getParent() {
      return parent;
    }

    void setParent(Branch parent) {
      this.parent = parent;
    }

    List<Branch> getKids() {
      return kids;
    }
  }

  @Entity(name = "Folder")
  @GraphQLType(allFields = true)
  @GraphQLWrites(
      fields = {"id", "kids"},
      nested = "kids",
      mutations = UPDATE_MANY)
  static class Folder {
    @Id Integer id;

    @OneToMany(cascade = CascadeType.ALL, orphanRemoval = true)
    @JoinColumn(name = "parent_id")
    Set<Folder> kids = new HashSet<>();

    void setId(Integer id) {
      this.id = id;
    }

    Set<Folder> getKids() {
      return kids;
    }
  }

  /** Row 1 holds 2 and 4, and 2 holds 3 and 5. Each input deletes 2, and with it 5. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Branch | {id: 3, parentId: 4}, {id: 1, kids: {remove: 2}}                      | 1 null, 3 4, 4 1
      Branch | {id: 3, parentId: null}, {id: 1, kids: {remove: 2}}                   | 1 null, 3 null, 4 1
      Branch | {id: 4, kids: {add: 3}}, {id: 1, kids: {remove: 2}}                   | 1 null, 3 4, 4 1
      Branch | {id: 1, kids: {remove: 2, update: {id: 4, kids: {add: 3}}}}           | 1 null, 3 4, 4 1
      Branch | {id: 1, kids: {set: [3, 4]}}                                          | 1 null, 3 1, 4 1
      Branch | {id: 1, kids: {remove: 2, create: {id: 6, kids: {add: 3}}}}           | 1 null, 3 6, 4 1, 6 1
      Folder | {id: 4, kids: {add: 3}}, {id: 1, kids: {remove: 2}}                   | 1 null, 3 4, 4 1
      Folder | {id: 1, kids: {remove: 2, update: {id: 4, kids: {set: 3}}}}           | 1 null, 3 4, 4 1
      Folder | {id: 1, kids: {set: [3, 4]}}                                          | 1 null, 3 1, 4 1
      Folder | {id: 1, kids: {remove: 2, create: {id: 6, kids: {add: 3}}}}           | 1 null, 3 6, 4 1, 6 1
      """)
  void aMovedRowIsNotDeletedWithItsFormerParent(String entity, String data, String rows) {
    db.sql(
        "update " + entity + " set parent_id = null",
        "delete from " + entity,
        "insert into "
            + entity
            + " (id, parent_id) values (1, null), (2, 1), (3, 2), (4, 1), (5, 2)");

    String field = entity.equals("Branch") ? "updateBranches" : "updateFolders";
    db.run("mutation { " + field + "(data: [" + data + "]) { id } }").hasNoErrors();

    assertThat(db.rows("select id, parent_id from " + entity + " order by id"))
        .containsExactly(rows.split(", ", -1));
  }
}
