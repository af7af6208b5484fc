package io.github.tayberry.it.rest;

import io.github.tayberry.Caller;
import io.github.tayberry.GraphQLApi;
import io.github.tayberry.GraphQLField;
import io.github.tayberry.GraphQLType;
import io.github.tayberry.GraphQLWrites;
import io.github.tayberry.Parent;
import io.github.tayberry.Permission;
import io.github.tayberry.RowRule;
import io.github.tayberry.query.Condition;
import io.github.tayberry.rest.RestResource;
import jakarta.persistence.Column;
import jakarta.persistence.Embeddable;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.OneToMany;
import jakarta.persistence.Version;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.hibernate.annotations.JdbcTypeCode;
import org.hibernate.type.SqlTypes;

/** Resources with rules, permissions, versions and awkward keys. */
@GraphQLApi(
    types = {
      Gallery.Painter.class,
      Gallery.Painting.class,
      Gallery.Room.class,
      Gallery.Ticket.class
    })
final class Gallery {
  private Gallery() {}

  enum Medium {
    OIL,
    INK
  }

  @Embeddable
  record Frame(Integer width, Integer height) {}

  @Entity(name = "Painter")
  @RestResource
  @GraphQLType(
      allFields = true,
      queries = {},
      description = "Someone who \"paints\".")
  @GraphQLWrites(
      fields = {"id", "name"},
      namespace = "people",
      errorsAsData = {
        GraphQLWrites.Mutation.CREATE,
        GraphQLWrites.Mutation.UPDATE,
        GraphQLWrites.Mutation.DELETE
      })
  static class Painter {
    @Id String id;

    @Column(nullable = false, unique = true, length = 20)
    String name;

    @OneToMany(mappedBy = "painter")
    List<Painting> paintings = new ArrayList<>();

    @RowRule
    static Condition known(PainterPaths painter, Caller caller) {
      return caller.hasRole("staff") ? Condition.always() : painter.name().ne("Anon");
    }

    void setId(String id) {
      this.id = id;
    }

    void setName(String name) {
      this.name = name;
    }

    List<Painting> getPaintings() {
      return paintings;
    }
  }

  @Entity(name = "Painting")
  @RestResource
  @GraphQLType(
      allFields = true,
      exclude = {"version", "stored"},
      maxLimit = 50)
  @GraphQLWrites(
      fields = {"title", "painter", "medium", "frame", "visits", "price", "notes"},
      permission = @Permission(roles = "staff"))
  static class Painting {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    Long id;

    @Version int version;

    @Size(min = 2)
    @Column(nullable = false, length = 40)
    String title;

    @ManyToOne Painter painter;

    @Enumerated(EnumType.STRING)
    Medium medium;

    Frame frame;

    @Min(0)
    Integer visits;

    Instant hung;
    boolean stored;

    @Permission(roles = "staff")
    BigDecimal price;

    @Permission(roles = "staff", silent = true)
    String seller;

    @JdbcTypeCode(SqlTypes.JSON)
    Map<String, Object> notes;

    @RowRule
    static Condition shown(PaintingPaths painting, Caller caller) {
      return caller.hasRole("staff") ? Condition.always() : painting.stored().eq(false);
    }

    @GraphQLField
    static String label(@Parent("title") String title) {
      return "«" + title + "»";
    }

    @GraphQLField
    static String cut(@Parent("title") String title, int length) {
      return title.substring(0, length);
    }

    void setTitle(String title) {
      this.title = title;
    }

    Painter getPainter() {
      return painter;
    }

    void setPainter(Painter painter) {
      this.painter = painter;
    }

    void setMedium(Medium medium) {
      this.medium = medium;
    }

    Frame getFrame() {
      return frame;
    }

    void setFrame(Frame frame) {
      this.frame = frame;
    }

    void setVisits(Integer visits) {
      this.visits = visits;
    }

    void setPrice(BigDecimal price) {
      this.price = price;
    }

    void setNotes(Map<String, Object> notes) {
      this.notes = notes;
    }
  }

  @Entity(name = "Room")
  @RestResource(path = "back-rooms")
  @GraphQLType(allFields = true)
  @Permission(roles = "staff")
  @GraphQLWrites(fields = "name", required = "version")
  static class Room {
    @Id @GeneratedValue Long id;
    @Version long version;
    String name;

    void setName(String name) {
      this.name = name;
    }
  }

  @Entity(name = "Ticket")
  @GraphQLType(allFields = true)
  static class Ticket {
    @Id Long id;
  }
}
