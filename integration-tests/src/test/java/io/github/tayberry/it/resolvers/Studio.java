package io.github.tayberry.it.resolvers;

import static java.util.stream.Collectors.joining;

import io.github.tayberry.ApiException;
import io.github.tayberry.Choice;
import io.github.tayberry.Form;
import io.github.tayberry.FromContext;
import io.github.tayberry.GraphQLApi;
import io.github.tayberry.GraphQLArgument;
import io.github.tayberry.GraphQLExtension;
import io.github.tayberry.GraphQLField;
import io.github.tayberry.GraphQLId;
import io.github.tayberry.GraphQLMutation;
import io.github.tayberry.GraphQLQuery;
import io.github.tayberry.GraphQLType;
import io.github.tayberry.Listing;
import io.github.tayberry.Parent;
import io.github.tayberry.RootValue;
import io.github.tayberry.it.support.Fixture;
import io.github.tayberry.query.NumberExpression;
import io.github.tayberry.query.Select;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Entity;
import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.OneToMany;
import jakarta.persistence.OneToOne;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A hundred bands with two records each, and every kind of method over them. */
@GraphQLApi(packages = "io.github.tayberry.it.resolvers")
final class Studio {
  static final int BANDS = 100;

  final AtomicInteger batchCalls = new AtomicInteger();
  private final EntityManagerFactory factory;

  Studio(EntityManagerFactory factory) {
    this.factory = factory;
  }

  record Visitor(String name) {}

  static final class SoldOut extends Exception {
    private static final long serialVersionUID = 1L;
  }

  @Entity(name = "Band")
  @GraphQLType(allFields = true)
  static class Band {
    @Id int id;
    String name;

    @OneToMany(mappedBy = "band")
    List<Disc> discs = new ArrayList<>();

    @ElementCollection Set<String> cities = new HashSet<>();

    @OneToOne(mappedBy = "band")
    Contract contract;

    String getName() {
      return name;
    }

    @GraphQLField(reads = {"discs.band", "cities"})
    String summary(@GraphQLArgument(defaultValue = "; ") String separator) {
      return discs.stream().map(disc -> disc.title).sorted().collect(joining(separator))
          + " in "
          + cities.size();
    }

    @GraphQLField(nullable = Choice.NO)
    static NumberExpression<Integer> discCount(BandPaths band) {
      return band.discs().count();
    }

    @GraphQLField
    static NumberExpression<Integer> cityCount(BandPaths band) {
      return band.cities().count();
    }

    @GraphQLField
    static Select<Disc> discsOver(BandPaths band, int minutes) {
      return band.discs().where(disc -> disc.minutes().gt(minutes));
    }

    @GraphQLField(list = @Listing(forms = Form.ONE))
    static Select<Disc> longestDisc(BandPaths band) {
      return band.discs().orderBy(disc -> disc.minutes().desc());
    }

    @GraphQLField
    static Select<Band> neighbours(BandPaths band) {
      return BandPaths.select().where(other -> other.id().minus(band.id()).abs().eq(1));
    }
  }

  @Entity(name = "Contract")
  @GraphQLType(fields = "id")
  static class Contract {
    @Id int id;
    @OneToOne Band band;
  }

  @Entity(name = "Disc")
  @GraphQLType(allFields = true)
  static class Disc {
    @Id int id;
    String title;
    int minutes;
    @ManyToOne Band band;

    @GraphQLField(reads = "band")
    String getCredit() {
      return band.getName() + ": " + title;
    }

    @GraphQLField
    int hours() {
      return minutes / 60;
    }

    @GraphQLField
    static String label(@Parent("band.name") String band, @Parent("minutes") int minutes) {
      return band + "/" + minutes;
    }

    @GraphQLField
    static ContractPaths contract(DiscPaths disc) {
      return disc.band().contract();
    }
  }

  /** Adds to Band from outside, with methods on an instance. */
  @GraphQLExtension(Band.class)
  static final class Charts {
    private final Studio studio;

    Charts(Studio studio) {
      this.studio = studio;
    }

    @GraphQLField(batch = true)
    List<Integer> position(
        @Parent("id") List<Integer> ids, @GraphQLArgument(defaultValue = "0") int offset) {
      studio.batchCalls.incrementAndGet();
      return ids.stream().map(id -> id + offset).toList();
    }

    @GraphQLField(batch = true)
    CompletionStage<Map<Integer, List<Disc>>> hits(@Parent("id") List<Integer> ids) {
      try (EntityManager other = studio.factory.createEntityManager()) {
        return CompletableFuture.completedFuture(
            ids.stream()
                .filter(id -> id > 1)
                .collect(
                    Collectors.toMap(
                        id -> id, id -> List.of(other.getReference(Disc.class, id * 2)))));
      }
    }

    @GraphQLField(batch = true, reads = "discs")
    static List<Integer> totalMinutes(List<Band> bands) {
      return bands.stream()
          .map(band -> band.discs.stream().mapToInt(disc -> disc.minutes).sum())
          .toList();
    }

    @GraphQLField
    static CompletionStage<String> slogan(@Parent("name") String name) {
      return CompletableFuture.supplyAsync(() -> name + "!");
    }

    @GraphQLField
    static Review review(@Parent("id") int id, EntityManager entityManager) {
      return new Review(id % 5, entityManager.getReference(Disc.class, id * 2 - 1));
    }

    @GraphQLField
    static Optional<String> fails(@Parent("id") int id) throws SoldOut {
      if (id == 2) {
        throw new SoldOut();
      }
      if (id == 3) {
        throw new IllegalStateException("password=secret");
      }
      return Optional.of("ok");
    }

    @GraphQLField
    static String missing(@Parent("id") int id) {
      return id == 2 ? null : "here";
    }

    @GraphQLField(batch = true)
    static List<@Nullable String> miscounted(@Parent("id") List<Integer> ids) {
      return List.of("one");
    }
  }

  @GraphQLType
  record Review(int stars, Disc disc) {}

  @GraphQLQuery(list = @Listing(forms = {Form.LIST, Form.PAGINATED, Form.CONNECTION}))
  static Select<Disc> longDiscs(
      @GraphQLArgument(defaultValue = "200", description = "At least.") int minutes) {
    return DiscPaths.select()
        .where(disc -> disc.minutes().gte(minutes))
        .orderBy(disc -> disc.minutes().desc());
  }

  /** Returns detached entities, as a repository does outside a transaction. */
  @GraphQLQuery
  List<Band> bandsByIds(List<Integer> ids) {
    try (EntityManager other = factory.createEntityManager()) {
      return ids.stream().map(id -> other.getReference(Band.class, id)).toList();
    }
  }

  @GraphQLQuery
  static String greeting(
      @FromContext Optional<Visitor> visitor,
      @RootValue @Nullable String root,
      Optional<String> word,
      Set<Integer> numbers,
      @GraphQLArgument(deprecated = "Unused.") @Nullable Boolean loud) {
    return word.orElse("hello")
        + " "
        + visitor.map(Visitor::name).orElse("stranger")
        + " "
        + root
        + " "
        + numbers;
  }

  @GraphQLQuery
  static List<Disc> discsMatching(DiscFilter filter, EntityManager entityManager) {
    return DiscPaths.select().filter(filter).list(entityManager);
  }

  @GraphQLMutation
  static void rename(@GraphQLId int id, String name, EntityManager entityManager) throws SoldOut {
    entityManager.find(Band.class, id).name = name;
    entityManager.flush();
    if (name.isEmpty()) {
      throw new SoldOut();
    }
  }

  static Fixture fixture(AtomicReference<Studio> studio) {
    return new Fixture(
            factory -> {
              studio.compareAndSet(null, new Studio(factory));
              return StudioApi.builder(factory)
                  .resolvers(studio.get(), new Charts(studio.get()))
                  .mapException(
                      SoldOut.class, soldOut -> new ApiException("SOLD_OUT", "Sold out."));
            },
            Band.class,
            Disc.class,
            Contract.class)
        .withData(Studio::record);
  }

  private static void record(EntityManager entityManager) {
    for (int id = 1; id <= BANDS; id++) {
      Band band = new Band();
      band.id = id;
      band.name = "b" + id;
      band.cities.addAll(List.of("x", "y", "z"));
      entityManager.persist(band);
      Contract contract = new Contract();
      contract.id = id + 1_000;
      contract.band = band;
      entityManager.persist(contract);
      for (int number = id * 2 - 1; number <= id * 2; number++) {
        Disc disc = new Disc();
        disc.id = number;
        disc.title = "d" + number;
        disc.minutes = number;
        disc.band = band;
        entityManager.persist(disc);
      }
    }
  }
}
