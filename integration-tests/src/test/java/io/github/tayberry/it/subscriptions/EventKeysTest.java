package io.github.tayberry.it.subscriptions;

import io.github.tayberry.Changes;
import io.github.tayberry.GraphQLApi;
import io.github.tayberry.GraphQLQuery;
import io.github.tayberry.GraphQLRequest;
import io.github.tayberry.GraphQLType;
import io.github.tayberry.RequestContext;
import io.github.tayberry.RowRule;
import io.github.tayberry.WriteKind;
import io.github.tayberry.it.support.Fixture;
import io.github.tayberry.it.support.Listener;
import io.github.tayberry.query.Condition;
import jakarta.persistence.Entity;
import jakarta.persistence.EntityManager;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.Id;
import jakarta.persistence.IdClass;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.MapsId;
import jakarta.persistence.OneToOne;
import java.io.Serializable;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Events find their rows whatever the key, the subclass or the type that shows them. */
class EventKeysTest {
  @GraphQLApi(
      types = {
        Ship.class,
        Tanker.class,
        LitBuoy.class,
        Voyage.class,
        Logbook.class,
        Licence.class,
        Berth.class,
        Buoy.class
      })
  static class Harbour {
    @GraphQLQuery
    static Berth firstBerth(EntityManager entityManager) {
      return entityManager.find(Berth.class, new BerthKey("B2"));
    }
  }

  @Entity(name = "Ship")
  @GraphQLType(
      allFields = true,
      primary = true,
      node = true,
      subscriptions = {WriteKind.CREATE, WriteKind.UPDATE, WriteKind.DELETE})
  static class Ship {
    @Id UUID id = UUID.randomUUID();
    String name = "plain";
  }

  @Entity(name = "Tanker")
  @GraphQLType(
      allFields = true,
      subscriptions = {WriteKind.CREATE, WriteKind.UPDATE, WriteKind.DELETE})
  static class Tanker extends Ship {}

  @GraphQLType(
      entity = Buoy.class,
      name = "LitBuoy",
      fields = "name",
      subscriptions = WriteKind.CREATE)
  static class LitBuoy {
    @RowRule
    static Condition lit(BuoyPaths buoy) {
      return buoy.name().eq("lit");
    }
  }

  @Entity(name = "Buoy")
  @GraphQLType(allFields = true, primary = true, node = true, subscriptions = WriteKind.CREATE)
  static class Buoy {
    @Id @GeneratedValue Long id;
    String name;
  }

  record VoyageKey(UUID ship, LocalDate sailed) implements Serializable {}

  @Entity(name = "Voyage")
  @IdClass(VoyageKey.class)
  @GraphQLType(
      fields = "name",
      subscriptions = {WriteKind.CREATE, WriteKind.UPDATE, WriteKind.DELETE})
  static class Voyage {
    @Id @ManyToOne Ship ship;
    @Id LocalDate sailed = LocalDate.of(2020, 2, 29);
    String name = "plain";
  }

  @Entity(name = "Logbook")
  @GraphQLType(
      fields = "name",
      subscriptions = {WriteKind.CREATE, WriteKind.UPDATE, WriteKind.DELETE})
  static class Logbook {
    @Id UUID id;
    @MapsId @OneToOne Ship ship;
    String name = "plain";
  }

  @Entity(name = "Licence")
  @GraphQLType(
      fields = "name",
      subscriptions = {WriteKind.CREATE, WriteKind.UPDATE, WriteKind.DELETE})
  static class Licence {
    @Id @OneToOne Ship ship;
    String name = "plain";
  }

  record BerthKey(String code) implements Serializable {}

  @Entity(name = "Berth")
  @IdClass(BerthKey.class)
  @GraphQLType(
      fields = "name",
      subscriptions = {WriteKind.CREATE, WriteKind.UPDATE, WriteKind.DELETE})
  static class Berth {
    @Id String code = "B1";
    String name = "plain";
  }

  @RegisterExtension
  static final Fixture db =
      new Fixture(
          HarbourApi::builder,
          Ship.class,
          Tanker.class,
          Voyage.class,
          Logbook.class,
          Licence.class,
          Berth.class,
          Buoy.class);

  @ParameterizedTest
  @ValueSource(strings = {"ship", "tanker", "voyage", "logbook", "licence", "berth"})
  void eachKindOfKeyGivesEachKindOfEvent(String type) {
    Ship ship = new Ship();
    db.write(entityManager -> entityManager.persist(ship));
    try (Listener created = listen(type + "Created");
        Listener updated = listen(type + "Updated");
        Listener deleted = listen(type + "Deleted")) {
      Object detached =
          db.api()
              .write(
                  RequestContext.empty(),
                  (entityManager, changes) -> {
                    Object row = newRow(type, entityManager.find(Ship.class, ship.id));
                    entityManager.persist(row);
                    changes.created(row);
                    return row;
                  });
      created.next().hasData("{row: {name: 'plain'}}");

      write((entityManager, changes) -> changes.updated(detached));
      updated.next().hasData("{row: {name: 'plain'}}");

      write(
          (entityManager, changes) -> {
            Object row =
                entityManager.find(
                    detached.getClass(),
                    db.factory().getPersistenceUnitUtil().getIdentifier(detached));
            changes.deleted(row);
            entityManager.remove(row);
          });
      deleted.next().hasData("{row: {name: 'plain'}}");
    }
  }

  @Test
  void aReferenceToTheBaseClassReachesItsSubclassAndNoOther() {
    Ship ship = new Ship();
    Ship tanker = new Tanker();
    tanker.name = "tanker";
    db.write(entityManager -> List.of(ship, tanker).forEach(entityManager::persist));
    try (Listener ships = listen("shipUpdated");
        Listener tankers = listen("tankerUpdated")) {
      write(
          (entityManager, changes) -> {
            changes.updated(entityManager.getReference(Ship.class, ship.id));
            changes.updated(entityManager.getReference(Ship.class, tanker.id));
          });

      ships.next().hasData("{row: {name: 'plain'}}");
      ships.next().hasData("{row: {name: 'tanker'}}");
      tankers.next().hasData("{row: {name: 'tanker'}}");
    }
  }

  @Test
  void eachTypeOverAnEntityKeepsItsOwnRuleAndABareReferenceIsNotLoaded() {
    try (Listener all = listen("buoyCreated");
        Listener lit = listen("litBuoyCreated")) {
      for (String name : List.of("dark", "lit")) {
        Buoy buoy = new Buoy();
        buoy.name = name;
        db.write(entityManager -> entityManager.persist(buoy));
        Buoy detached = db.read(entityManager -> entityManager.getReference(Buoy.class, buoy.id));

        write((entityManager, changes) -> changes.created(detached));
        all.next().hasData("{row: {name: '" + name + "'}}");
      }
      lit.next().hasData("{row: {name: 'lit'}}");
    }
  }

  @Test
  void aResolverCanReturnARowWhoseIdClassHasOnePart() {
    Berth berth = new Berth();
    berth.code = "B2";
    db.write(entityManager -> entityManager.persist(berth));

    db.run("{ firstBerth { name } }").hasData("{firstBerth: {name: 'plain'}}");
  }

  private static Object newRow(String type, Ship ship) {
    Voyage voyage = new Voyage();
    voyage.ship = ship;
    Logbook logbook = new Logbook();
    logbook.ship = ship;
    Licence licence = new Licence();
    licence.ship = ship;
    return Map.of(
            "ship",
            new Ship(),
            "tanker",
            new Tanker(),
            "voyage",
            voyage,
            "logbook",
            logbook,
            "licence",
            licence,
            "berth",
            new Berth())
        .get(type);
  }

  private static void write(BiConsumer<EntityManager, Changes> work) {
    db.api()
        .write(
            RequestContext.empty(),
            (entityManager, changes) -> {
              work.accept(entityManager, changes);
              return null;
            });
  }

  private static Listener listen(String field) {
    return Listener.to(db.api(), GraphQLRequest.of("subscription { row: " + field + " { name } }"));
  }
}
