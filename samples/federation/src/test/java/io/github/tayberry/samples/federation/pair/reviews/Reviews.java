package io.github.tayberry.samples.federation.pair.reviews;

import io.github.tayberry.Form;
import io.github.tayberry.GraphQLApi;
import io.github.tayberry.GraphQLField;
import io.github.tayberry.GraphQLId;
import io.github.tayberry.GraphQLType;
import io.github.tayberry.GraphQLWrites;
import io.github.tayberry.Listing;
import io.github.tayberry.Parent;
import io.github.tayberry.federation.Inaccessible;
import io.github.tayberry.federation.InterfaceObject;
import io.github.tayberry.federation.Key;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EntityManager;
import jakarta.persistence.FetchType;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.OneToMany;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Owns critics and reviews, and adds fields to the other subgraph's books and formats. */
@GraphQLApi(
    types = {
      Reviews.Critic.class,
      Reviews.Review.class,
      Reviews.Book.class,
      Reviews.Format.class,
      Reviews.Medium.class,
      Reviews.Podcast.class,
      Reviews.Complaint.class
    },
    errorsAsData = true)
public final class Reviews {
  @Entity(name = "Critic")
  @GraphQLType(
      allFields = true,
      queries = {Form.ONE, Form.LIST, Form.PAGINATED, Form.CONNECTION})
  @GraphQLWrites(fields = "name", mutations = GraphQLWrites.Mutation.UPDATE)
  @Key("id")
  public static class Critic {
    @Id Integer id;

    @Column(length = 20)
    String name;

    LocalDate joined;
    @Inaccessible BigDecimal fee;

    @OneToMany(mappedBy = "critic")
    @GraphQLField(list = @Listing(forms = {Form.PAGINATED, Form.CONNECTION}))
    List<Review> reviews;

    void setName(String name) {
      this.name = name;
    }
  }

  @Entity(name = "Review")
  @GraphQLType(allFields = true, exclude = "bookId")
  public static class Review {
    @Id Integer id;
    Integer stars;
    int bookId;

    // Eagerly, Hibernate would load each critic for the batch method's own query.
    @ManyToOne(fetch = FetchType.LAZY)
    Critic critic;

    @GraphQLField
    static Book book(@Parent("bookId") int id) {
      return new Book(id);
    }
  }

  @GraphQLType
  @Key("id")
  record Book(@GraphQLId int id) {
    @GraphQLField(batch = true)
    static Map<Book, List<Review>> reviews(List<Book> books, EntityManager entityManager) {
      return entityManager
          .createQuery("select r from Review r where r.bookId in :ids order by r.id", Review.class)
          .setParameter("ids", books.stream().map(Book::id).toList())
          .getResultList()
          .stream()
          .collect(Collectors.groupingBy(review -> new Book(review.bookId)));
    }
  }

  @GraphQLType
  @InterfaceObject
  @Key("id")
  record Format(@GraphQLId int id) {
    @GraphQLField
    String guide() {
      return "/guides/" + id;
    }
  }

  @Entity(name = "Medium")
  @GraphQLType(allFields = true)
  @Key("id")
  public static class Medium {
    @Id Integer id;
  }

  @Entity(name = "Podcast")
  @GraphQLType(allFields = true)
  public static class Podcast extends Medium {
    Integer minutes;
  }

  @Entity(name = "Complaint")
  @GraphQLType(
      allFields = true,
      queries = {Form.PAGINATED, Form.CONNECTION})
  @Inaccessible
  @Key("id")
  public static class Complaint {
    @Id Integer id;
    Boolean upheld;
  }
}
