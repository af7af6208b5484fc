package io.github.tayberry.it.subscriptions;

import io.github.tayberry.GraphQLApi;
import io.github.tayberry.GraphQLRequest;
import io.github.tayberry.GraphQLType;
import io.github.tayberry.GraphQLWrites;
import io.github.tayberry.WriteKind;
import io.github.tayberry.it.support.Answer;
import io.github.tayberry.it.support.Fixture;
import io.github.tayberry.it.support.Listener;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.OneToMany;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Rows that are written through another row's input are announced as well. */
class NestedChangesTest {
  @GraphQLApi(types = {Crate.class, Bottle.class, Sticker.class})
  static class Cellar {}

  @Entity(name = "Crate")
  @GraphQLType(
      allFields = true,
      subscriptions = {WriteKind.CREATE, WriteKind.UPDATE})
  @GraphQLWrites(
      fields = {"id", "name", "bottles", "stickers"},
      nested = "bottles",
      mutations = {GraphQLWrites.Mutation.UPDATE, GraphQLWrites.Mutation.UPSERT})
  static class Crate {
    @Id Integer id;
    String name;

    @OneToMany(mappedBy = "crate", orphanRemoval = true)
    List<Bottle> bottles = new ArrayList<>();

    @OneToMany(mappedBy = "crate")
    List<Sticker> stickers = new ArrayList<>();

    void setId(Integer id) {
      this.id = id;
    }

    void setName(String name) {
      this.name = name;
    }

    List<Bottle> getBottles() {
      return bottles;
    }

    List<Sticker> getStickers() {
      return stickers;
    }
  }

  @Entity(name = "Bottle")
  @GraphQLType(
      allFields = true,
      subscriptions = {WriteKind.CREATE, WriteKind.UPDATE, WriteKind.DELETE})
  @GraphQLWrites(fields = {"name", "crate"})
  static class Bottle {
    @Id @GeneratedValue Long id;
    String name;
    @ManyToOne Crate crate;

    void setName(String name) {
      this.name = name;
    }

    Crate getCrate() {
      return crate;
    }

    void setCrate(Crate crate) {
      this.crate = crate;
    }
  }

  @Entity(name = "Sticker")
  @GraphQLType(allFields = true, subscriptions = WriteKind.UPDATE)
  @GraphQLWrites(fields = "crate")
  static class Sticker {
    @Id Integer id = 1;
    @ManyToOne Crate crate;

    Crate getCrate() {
      return crate;
    }

    void setCrate(Crate crate) {
      this.crate = crate;
    }
  }

  @RegisterExtension
  static final Fixture db =
      new Fixture(CellarApi::builder, Crate.class, Bottle.class, Sticker.class)
          .withData(entityManager -> entityManager.persist(new Sticker()));

  @Test
  void childrenAreAnnouncedFromCreationToOrphanhood() {
    try (Listener created = listen("bottleCreated { name }");
        Listener updated = listen("bottleUpdated { name }");
        Listener deleted = listen("bottleDeleted { name crate { id } }")) {
      String id =
          write("upsertCrate", "id: 1, bottles: {create: [{name: \"a\"}]}")
              .at("/data/crate/bottles/0/id")
              .asText();
      created.next().hasData("{row: {name: 'a'}}");
      write("updateCrate", "id: 1, bottles: {update: [{id: " + id + ", name: \"b\"}]}");
      updated.next().hasData("{row: {name: 'b'}}");
      write("updateCrate", "id: 1, bottles: {set: []}");
      deleted.next().hasData("{row: {name: 'b', crate: {id: '1'}}}");
    }
  }

  @Test
  void aLinkUpdatesTheRowThatOwnsIt() {
    try (Listener updated = listen("stickerUpdated { crate { id } }")) {
      write("upsertCrate", "id: 2, stickers: {add: [1]}");
      updated.next().hasData("{row: {crate: {id: '2'}}}");
      write("updateCrate", "id: 2, stickers: {remove: [1]}");
      updated.next().hasData("{row: {crate: null}}");
    }
  }

  @Test
  void anUpsertIsAnnouncedAsWhatItDid() {
    try (Listener created = listen("crateCreated { name }");
        Listener updated = listen("crateUpdated { id name }")) {
      write("upsertCrate", "id: 3, name: \"new\"");
      created.next().hasData("{row: {name: 'new'}}");
      write("upsertCrate", "id: 3, name: \"old\"");
      updated.next().hasData("{row: {id: '3', name: 'old'}}");
      write("upsertCrate", "id: 4, name: \"next\"");
      created.next().hasData("{row: {name: 'next'}}");
    }
  }

  private static Answer write(String field, String data) {
    return db.run("mutation { crate: " + field + "(data: {" + data + "}) { bottles { id } } }")
        .hasNoErrors();
  }

  private static Listener listen(String field) {
    return Listener.to(db.api(), GraphQLRequest.of("subscription { row: " + field + " }"));
  }
}
