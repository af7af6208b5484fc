package io.github.tayberry.samples.federation.pair.shelves;

import io.github.tayberry.Form;
import io.github.tayberry.GraphQLApi;
import io.github.tayberry.GraphQLField;
import io.github.tayberry.GraphQLId;
import io.github.tayberry.GraphQLType;
import io.github.tayberry.GraphQLWrites;
import io.github.tayberry.Parent;
import io.github.tayberry.federation.Inaccessible;
import io.github.tayberry.federation.Key;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import java.math.BigDecimal;
import java.time.LocalDate;

/** Owns books and formats, and points to the other subgraph's critics. */
@GraphQLApi(
    types = {
      Shelves.Book.class,
      Shelves.Format.class,
      Shelves.Paperback.class,
      Shelves.Invoice.class
    },
    errorsAsData = true)
public final class Shelves {
  @Entity(name = "Book")
  @GraphQLType(
      allFields = true,
      exclude = "criticId",
      aggregates = true,
      queries = {Form.ONE, Form.LIST, Form.PAGINATED, Form.CONNECTION})
  @GraphQLWrites(
      fields = {"title", "cost"},
      mutations = GraphQLWrites.Mutation.UPDATE)
  @Key("id")
  public static class Book {
    @Id Integer id;

    @Column(length = 20)
    String title;

    Integer pages;
    LocalDate published;
    @Inaccessible BigDecimal cost;
    int criticId;
    @ManyToOne Format format;

    void setTitle(String title) {
      this.title = title;
    }

    void setCost(BigDecimal cost) {
      this.cost = cost;
    }

    @GraphQLField
    static Critic champion(@Parent("criticId") int id) {
      return new Critic(id);
    }
  }

  @GraphQLType
  @Key(value = "id", resolvable = false)
  record Critic(@GraphQLId int id) {}

  @Entity(name = "Format")
  @GraphQLType(allFields = true)
  @Key("id")
  public static class Format {
    @Id Integer id;
    String name;
  }

  @Entity(name = "Paperback")
  @GraphQLType(allFields = true)
  public static class Paperback extends Format {
    Integer grams;
  }

  @Entity(name = "Invoice")
  @GraphQLType(
      allFields = true,
      aggregates = true,
      queries = {Form.ONE, Form.LIST, Form.PAGINATED, Form.CONNECTION})
  @GraphQLWrites(fields = "total")
  @Inaccessible
  public static class Invoice {
    @Id @GeneratedValue Integer id;
    Integer total;

    void setTotal(Integer total) {
      this.total = total;
    }
  }
}
