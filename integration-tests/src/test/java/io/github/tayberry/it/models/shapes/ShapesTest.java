package io.github.tayberry.it.models.shapes;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tayberry.it.support.Answer;
import io.github.tayberry.it.support.Fixture;
import io.github.tayberry.walker.Outcome;
import io.github.tayberry.walker.Walker;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class ShapesTest {
  @RegisterExtension static final Fixture db = new Fixture(EstateApi::builder, Estate.ENTITIES);

  @BeforeAll
  static void addLand() {
    db.sql("insert into Land (id) values (1), (2)");
  }

  @Test
  void settersAreFoundUnderOtherNamesAndCanBeNamed() {
    write(
            "createKeeper(data: {title: 'Dr', nickname: 'Doc', badge: 'gold'}) { title nickname badge }")
        .hasData("{it: {title: 'Dr', nickname: 'Doc', badge: 'GOLD'}}");
  }

  @Test
  void relationInAnEmbeddableIsWrittenByItsPathAndKeptWhenLeftOut() {
    String id = keeper("postal: {street: 'High', landId: 1}");
    write(
            "updateKeeper(data: {id: %s, postal: {street: 'Low'}}) { postal { street land { id } } }",
            id)
        .hasData("{it: {postal: {street: 'Low', land: {id: '1'}}}}");
    write("updateKeeper(data: {id: %s, postal: {landId: 2}}) { postal { street land { id } } }", id)
        .hasData("{it: {postal: {street: 'Low', land: {id: '2'}}}}");
    write("updateKeeper(data: {id: %s, postal: {landId: 9}}) { id }", id)
        .hasError("NOT_FOUND", "postal.landId");
  }

  @Test
  void immutableEmbeddableIsReplacedWithWhatWasLeftOut() {
    write(
            "updateKeeper(data: {id: %s, span: {days: 4}}) { span { days unit } }",
            keeper("span: {days: 1, unit: 'work'}"))
        .hasData("{it: {span: {days: 4, unit: 'work'}}}");
  }

  @Test
  void mapIsReplacedByItsEntries() {
    String id = keeper("phones: [{key: 'home', value: '1'}, {key: 'work', value: '2'}]");
    write(
            "updateKeeper(data: {id: %s, phones: [{key: 'work', value: '3'}]}) { phones { key value } }",
            id)
        .hasData("{it: {phones: [{key: 'work', value: '3'}]}}");
    write(
            "updateKeeper(data: {id: %s, phones: [{key: 'a', value: '1'}, {key: 'a', value: '2'}]}) { id }",
            id)
        .hasError("BAD_USER_INPUT", "phones");
  }

  @Test
  void relationTypedAsAnInterfaceIsLinked() {
    write("createKeeper(data: {homeId: 2}) { home { id } }").hasData("{it: {home: {id: '2'}}}");
  }

  @Test
  void linkThatTheEntityRefusesIsBadInput() {
    write("createKeeper(data: {nickname: 'nomad', homeId: 2}) { id }")
        .hasError("BAD_USER_INPUT", "homeId: The entity does not accept this value.");
  }

  @Test
  void unsavedEntityThatAnInitializerLeftIsAMissingRelation() {
    write("createNote(data: {}) { id }")
        .hasError("BAD_USER_INPUT", "A required value or relation is missing.");
  }

  @Test
  void fixedRelationIsGivenOnCreateOnly() {
    write("createKeeper(data: {bornId: 1}) { born { id } }").hasData("{it: {born: {id: '1'}}}");
    assertThat(db.typeOf("KeeperPartial.bornId")).isNull();
  }

  @Test
  void nestedChildTakesItsKeyFromItsParent() {
    List<String> ids =
        write("createKeeper(data: {photo: {url: 'u'}}) { id photo { id } }").all("id");
    assertThat(ids).hasSize(2).containsOnly(ids.get(0));
  }

  @Test
  void subclassWritesAnInheritedRelation() {
    write("createDog(data: {keeperId: %s}) { keeper { animals { __typename } } }", keeper(""))
        .hasData("{it: {keeper: {animals: [{__typename: 'Dog'}]}}}");
  }

  @Test
  void adderNeedsNoRemoverThoughTheGetterCopies() {
    String dog = write("createDog(data: {}) { id }").all("id").get(0);
    String id = keeper("animals: {add: [" + dog + "]}");
    assertThat(db.rows("select keeper_id from Animal where id = " + dog)).containsExactly(id);
    write("updateKeeper(data: {id: %s, animals: {remove: [%s]}}) { animals { id } }", id, dog)
        .hasData("{it: {animals: []}}");
  }

  @Test
  void adderAndRemoverCanBeNamed() {
    Answer created = write("createNote(data: {landId: 1, sights: {add: [1, 2]}}) { id latest }");
    assertThat(created.all("latest")).containsExactly("visited");
    write(
            "updateNote(data: {id: %s, sights: {remove: [1]}}) { latest sights { id } }",
            created.all("id").get(0))
        .hasData("{it: {latest: 'forgot', sights: [{id: '2'}]}}");
  }

  @Test
  void partsOfAKeyAreGivenThroughSetters() {
    String id = keeper("");
    write("createChore(data: {keeperId: %s, name: 'feed'}) { name keeper { id } }", id)
        .hasData("{it: {name: 'feed', keeper: {id: '" + id + "'}}}");
    write("createChore(data: {keeperId: %s, name: 'feed'}) { name }", id).hasError("CONFLICT");
  }

  @Test
  void embeddedKeyIsGivenByItsParts() {
    String id =
        write("createStall(data: {id: {aisle: 7, place: 8}, label: 'a'}) { id }").all("id").get(0);
    write("updateStall(data: {id: '%s', label: 'b'}) { label }", id).hasData("{it: {label: 'b'}}");
    assertThat(db.rows("select place, label from Stall where aisle = 7")).containsExactly("8 b");
    write("createStall(data: {id: {aisle: 7}}) { id }")
        .hasError("BAD_USER_INPUT", "id.place: This field is required.");
  }

  @Test
  void builderMakesAnEntityThatHasNoSetters() {
    write("createDeed(data: {text: 'mine', landId: 1}) { text land { id } }")
        .hasData("{it: {text: 'mine', land: {id: '1'}}}");
  }

  @Test
  void embeddableWithOnlyACollectionIsWrittenAndRead() {
    write("createNote(data: {landId: 1, labels: {words: ['red']}}) { labels { words } }")
        .hasData("{it: {labels: {words: ['red']}}}");
  }

  @Test
  void everythingThatTheSchemaOffersWorks() {
    Fixture own = new Fixture(EstateApi::builder, Estate.ENTITIES).open("ShapesWalk");
    try {
      Outcome outcome = Walker.walk(own.api(), own.factory());
      assertThat(outcome.failures()).isEmpty();
      assertThat(outcome.remarks()).noneMatch(remark -> remark.contains("never succeeded"));
      assertThat(outcome.counts()).containsEntry("mutations", 19);
    } finally {
      own.close();
    }
  }

  private static String keeper(String fields) {
    return write("createKeeper(data: {" + fields + "}) { id }").all("id").get(0);
  }

  private static Answer write(String field, String... ids) {
    return db.run(
        ("mutation { it: "
                + Stream.of(ids).reduce(field, (text, id) -> text.replaceFirst("%s", id))
                + " }")
            .replace('\'', '"'));
  }
}
