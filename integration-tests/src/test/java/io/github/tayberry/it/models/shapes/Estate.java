package io.github.tayberry.it.models.shapes;

import io.github.tayberry.GraphQLApi;
import io.github.tayberry.GraphQLField;
import io.github.tayberry.GraphQLType;
import io.github.tayberry.GraphQLWrites;
import jakarta.persistence.CascadeType;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Embeddable;
import jakarta.persistence.EmbeddedId;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.Id;
import jakarta.persistence.IdClass;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.ManyToMany;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.MapKeyColumn;
import jakarta.persistence.MapsId;
import jakarta.persistence.OneToMany;
import jakarta.persistence.OneToOne;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** A model with the shapes that old ones have. */
@GraphQLApi(packages = "io.github.tayberry.it.models.shapes")
final class Estate {
  static final Class<?>[] ENTITIES = {
    Land.class,
    Keeper.class,
    Animal.class,
    Dog.class,
    Photo.class,
    Chore.class,
    Stall.class,
    Deed.class,
    Note.class
  };

  private Estate() {}

  interface Place {}

  @Entity(name = "Land")
  @GraphQLType(allFields = true)
  static class Land implements Place {
    @Id Long id;
  }

  @Embeddable
  static class Postal {
    String street;
    @ManyToOne Land land;
  }

  @Embeddable
  record Span(Integer days, String unit) {}

  @Entity(name = "Keeper")
  @GraphQLType(allFields = true)
  @GraphQLField(attribute = "myTitle", name = "title")
  @GraphQLWrites(
      fields = {
        "myTitle",
        "nickname",
        "badge",
        "postal",
        "postal.land",
        "span",
        "phones",
        "home",
        "born",
        "photo",
        "animals"
      },
      nested = "photo")
  static class Keeper {
    @Id @GeneratedValue Long id;
    String myTitle;
    String nickname;

    @GraphQLField(setter = "award")
    String badge;

    Postal postal;
    Span span;

    @ElementCollection
    @MapKeyColumn(name = "kind")
    Map<String, String> phones = new HashMap<>();

    @ManyToOne(targetEntity = Land.class)
    Place home;

    @ManyToOne
    @JoinColumn(updatable = false)
    Land born;

    @OneToOne(mappedBy = "keeper", cascade = CascadeType.ALL)
    Photo photo;

    @OneToMany(mappedBy = "keeper")
    List<Animal> animals = new ArrayList<>();

    void setTitle(String title) {
      myTitle = title;
    }

    Keeper nickname(String nickname) {
      this.nickname = nickname;
      return this;
    }

    void award(String badge) {
      this.badge = badge == null ? null : badge.toUpperCase(Locale.ROOT);
    }

    List<Animal> getAnimals() {
      return List.copyOf(animals);
    }

    void setHome(Place home) {
      if (home != null && "nomad".equals(nickname)) {
        throw new IllegalStateException("A nomad has no home.");
      }
      this.home = home;
    }

    void addAnimal(Animal animal) {
      animals.add(animal);
      animal.setKeeper(this);
    }

    void setPostal(Postal postal) {
      this.postal = postal;
    }

    void setSpan(Span span) {
      this.span = span;
    }

    void setBorn(Land born) {
      this.born = born;
    }

    void setPhoto(Photo photo) {
      this.photo = photo;
    }

    Map<String, String> getPhones() {
      return phones;
    }
  }

  @Entity(name = "Animal")
  @GraphQLType(allFields = true)
  abstract static class Animal {
    @Id @GeneratedValue Long id;
    @ManyToOne Keeper keeper;

    void setKeeper(Keeper keeper) {
      this.keeper = keeper;
    }
  }

  @Entity(name = "Dog")
  @GraphQLType(allFields = true)
  @GraphQLWrites(fields = "keeper")
  static class Dog extends Animal {}

  @Entity(name = "Photo")
  @GraphQLType(allFields = true)
  @GraphQLWrites(fields = {"keeper", "url"})
  static class Photo {
    @Id Long id;
    @MapsId @OneToOne Keeper keeper;
    String url;

    void setKeeper(Keeper keeper) {
      this.keeper = keeper;
    }

    void setUrl(String url) {
      this.url = url;
    }
  }

  record ChoreKey(Long keeper, String name) implements Serializable {}

  @Entity(name = "Chore")
  @IdClass(ChoreKey.class)
  @GraphQLType(allFields = true)
  @GraphQLWrites(fields = {"keeper", "name", "hours"})
  static class Chore {
    @Id @ManyToOne Keeper keeper;
    @Id String name;
    Integer hours;

    void setKeeper(Keeper keeper) {
      this.keeper = keeper;
    }

    void setName(String name) {
      this.name = name;
    }

    void setHours(Integer hours) {
      this.hours = hours;
    }
  }

  @Embeddable
  record Spot(Integer aisle, Integer place) implements Serializable {}

  @Entity(name = "Stall")
  @GraphQLType(allFields = true)
  @GraphQLWrites(fields = {"id", "label"})
  static class Stall {
    @EmbeddedId Spot id;
    String label;

    void setId(Spot id) {
      this.id = id;
    }

    void setLabel(String label) {
      this.label = label;
    }
  }

  /** As Lombok's builder would be. */
  @Entity(name = "Deed")
  @GraphQLType(allFields = true)
  @GraphQLWrites(
      fields = {"text", "land"},
      mutations = GraphQLWrites.Mutation.CREATE)
  static class Deed {
    @Id @GeneratedValue Long id;
    String text;
    @ManyToOne Land land;

    static Builder builder() {
      return new Builder();
    }

    static final class Builder {
      private final Deed deed = new Deed();

      Builder text(String text) {
        deed.text = text;
        return this;
      }

      Builder land(Land land) {
        deed.land = land;
        return this;
      }

      Deed build() {
        return deed;
      }
    }
  }

  @Embeddable
  static class Labels {
    @ElementCollection Set<String> words = new HashSet<>();
  }

  @Entity(name = "Note")
  @GraphQLType(allFields = true)
  @GraphQLWrites(fields = {"labels.words", "land", "sights"})
  static class Note {
    @Id @GeneratedValue Long id;
    Labels labels = new Labels();
    @ManyToOne Land land = new Land();

    String latest;

    @GraphQLField(adder = "visit", remover = "forget")
    @ManyToMany
    Set<Land> sights = new HashSet<>();

    void visit(Land sight) {
      sights.add(sight);
      latest = "visited";
    }

    void forget(Land sight) {
      sights.remove(sight);
      latest = "forgot";
    }

    void setLand(Land land) {
      this.land = land;
    }

    Labels getLabels() {
      return labels;
    }

    void setLabels(Labels labels) {
      this.labels = labels;
    }
  }
}
