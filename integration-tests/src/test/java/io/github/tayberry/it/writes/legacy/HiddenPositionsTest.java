package io.github.tayberry.it.writes.legacy;

import static io.github.tayberry.GraphQLWrites.Mutation.UPDATE;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.tayberry.GraphQLApi;
import io.github.tayberry.GraphQLType;
import io.github.tayberry.GraphQLWrites;
import io.github.tayberry.it.support.Fixture;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.Id;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.OneToMany;
import jakarta.persistence.OrderColumn;
import jakarta.persistence.Table;
import jakarta.persistence.UniqueConstraint;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.hibernate.annotations.SQLRestriction;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A hidden member of a list keeps its position to itself, where that is in the members' rows. */
@GraphQLApi(
    types = {
      HiddenPositionsTest.Ward.class,
      HiddenPositionsTest.Room.class,
      HiddenPositionsTest.Bed.class
    })
class HiddenPositionsTest {
  @RegisterExtension
  static final Fixture db =
      new Fixture(HiddenPositionsTestApi::builder, Ward.class, Room.class, Bed.class);

  @Entity(name = "Ward")
  @GraphQLType(allFields = true)
  @GraphQLWrites(
      fields = {"rooms", "beds"},
      mutations = UPDATE)
  static class Ward {
    @Id Integer id;

    @OneToMany
    @JoinColumn(name = "ward_id")
    @OrderColumn(name = "pos")
    List<Room> rooms = new ArrayList<>();

    @OneToMany(mappedBy = "ward")
    @OrderColumn(name = "pos")
    List<Bed> beds = new ArrayList<>();

    List<Room> getRooms() {
      return rooms;
    }

    List<Bed> getBeds() {
      return beds;
    }
  }

  @Entity(name = "Room")
  @Table(uniqueConstraints = @UniqueConstraint(columnNames = {"ward_id", "pos"}))
  @SQLRestriction("closed = false")
  @GraphQLType(fields = "id")
  static class Room {
    @Id Integer id;
    boolean closed;
  }

  @Entity(name = "Bed")
  @Table(uniqueConstraints = @UniqueConstraint(columnNames = {"ward_id", "pos"}))
  @SQLRestriction("closed = false")
  @GraphQLType(fields = "id")
  static class Bed {
    @Id Integer id;
    boolean closed;

    @ManyToOne(fetch = FetchType.LAZY)
    Ward ward;

    Ward getWard() {
      return ward;
    }

    void setWard(Ward ward) {
      this.ward = ward;
    }
  }

  /** The list holds 1 to 4, of which 2 and 4 are hidden. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      add: 5           | 1 0, 2 1, 3 2, 4 3, 5 4
      remove: 1        | 3 0, 2 1, 4 3
      set: [5, 3, 1]   | 5 0, 2 1, 3 2, 4 3, 1 4
      set: [3, 1]      | 3 0, 2 1, 1 2, 4 3
      set: []          | 2 1, 4 3
      """)
  void visibleMembersFlowAroundHiddenOnes(String change, String positions) {
    for (String entity : List.of("Room", "Bed")) {
      db.sql(
          "delete from Room",
          "delete from Bed",
          "delete from Ward",
          "insert into Ward (id) values (1)",
          "insert into "
              + entity
              + " (id, closed, ward_id, pos) values (1, false, 1, 0), (2, true, 1, 1), (3, false, 1, 2), (4, true, 1, 3), (5, false, null, null)");

      String field = entity.toLowerCase(Locale.ROOT) + "s";
      db.run("mutation { updateWard(data: {id: 1, " + field + ": {" + change + "}}) { id } }")
          .hasNoErrors();

      assertThat(db.rows("select id, pos from " + entity + " where ward_id = 1 order by pos"))
          .as(entity)
          .containsExactly(positions.split(", ", -1));
    }
  }
}
