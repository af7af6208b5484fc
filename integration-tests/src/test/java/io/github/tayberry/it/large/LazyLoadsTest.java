package io.github.tayberry.it.large;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tayberry.GraphQLApi;
import io.github.tayberry.GraphQLField;
import io.github.tayberry.GraphQLRequest;
import io.github.tayberry.GraphQLType;
import io.github.tayberry.LazyLoads;
import io.github.tayberry.RequestContext;
import io.github.tayberry.it.support.Fixture;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.OneToMany;
import java.util.ArrayList;
import java.util.List;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A method that loads what {@code reads} does not name is reported, with the paths to add. */
@GraphQLApi(types = LazyLoadsTest.Song.class)
class LazyLoadsTest {
  private static final RequestContext STRICT =
      RequestContext.empty().with(LazyLoads.class, LazyLoads.FAIL);

  @RegisterExtension
  static final Fixture db =
      new Fixture(LazyLoadsTestApi::builder, Song.class, Tape.class, Singer.class);

  @Entity(name = "Singer")
  static class Singer {
    @Id int id;
    String name;

    public String getName() {
      return name;
    }
  }

  @Entity(name = "Tape")
  static class Tape {
    @Id int id;

    @ManyToOne(fetch = FetchType.LAZY)
    Singer singer;

    @OneToMany(mappedBy = "tape")
    List<Song> songs;

    public int getId() {
      return id;
    }

    public Singer getSinger() {
      return singer;
    }

    public List<Song> getSongs() {
      return songs;
    }
  }

  @Entity(name = "Song")
  @GraphQLType(fields = "id")
  static class Song {
    @Id int id;

    @ManyToOne(fetch = FetchType.LAZY)
    Tape tape;

    @ElementCollection List<String> moods;

    @GraphQLField
    String credit() {
      return tape.getSinger().getName();
    }

    @GraphQLField(reads = "tape")
    String halfCredit() {
      return credit();
    }

    @GraphQLField(reads = "tape.singer")
    String wholeCredit() {
      return credit();
    }

    @GraphQLField
    int tapeNumber() {
      return tape.getId();
    }

    @GraphQLField(reads = "tape")
    int neighbours() {
      return tape.getSongs().size();
    }

    @GraphQLField
    List<String> feelings() {
      return moods;
    }

    @GraphQLField(reads = {"moods", "tape.songs"})
    int all() {
      return moods.size() + neighbours();
    }
  }

  @BeforeAll
  static void fill() {
    db.sql(
        "insert into Singer (id, name) values (1, 'Ann'), (2, 'Bo')",
        "insert into Tape (id, singer_id) values (1, 1), (2, 2)",
        "insert into Song (id, tape_id) values (1, 1), (2, 1), (3, 2)");
  }

  @ParameterizedTest
  @CsvSource({
    "credit, tape.singer",
    "halfCredit, tape.singer",
    "neighbours, tape.songs",
    "feelings, moods"
  })
  void failsWhereTheContextAsksForThat(String field, String path) {
    db.run(GraphQLRequest.of("{ songs { " + field + " } }").withContext(STRICT))
        .hasError("INTERNAL_SERVER_ERROR", "Song." + field, "Add \"" + path + "\" to `reads`");
  }

  @ParameterizedTest
  @ValueSource(strings = {"wholeCredit", "tapeNumber", "all"})
  void aMethodThatLoadsNothingPasses(String field) {
    db.run(GraphQLRequest.of("{ songs { " + field + " } }").withContext(STRICT)).hasNoErrors();
  }

  @Test
  void isLoggedOnceAndOtherwiseAnswered() {
    Logger logger = Logger.getLogger("io.github.tayberry");
    List<String> logged = new ArrayList<>();
    logger.setLevel(Level.WARNING);
    logger.setFilter(entry -> logged.add(entry.getMessage()));
    try {
      for (int run = 0; run < 2; run++) {
        assertThat(db.run("{ songs { credit } }").all("credit"))
            .containsExactly("Ann", "Ann", "Bo");
      }
    } finally {
      logger.setFilter(null);
      logger.setLevel(null);
    }

    assertThat(logged).singleElement().asString().contains("Song.credit", "\"tape.singer\"");
  }
}
