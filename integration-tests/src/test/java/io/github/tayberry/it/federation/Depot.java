package io.github.tayberry.it.federation;

import io.github.tayberry.Form;
import io.github.tayberry.GraphQLApi;
import io.github.tayberry.GraphQLField;
import io.github.tayberry.GraphQLId;
import io.github.tayberry.GraphQLType;
import io.github.tayberry.Parent;
import io.github.tayberry.Permission;
import io.github.tayberry.RowRule;
import io.github.tayberry.federation.External;
import io.github.tayberry.federation.FromRouter;
import io.github.tayberry.federation.Inaccessible;
import io.github.tayberry.federation.Key;
import io.github.tayberry.federation.ReferenceResolver;
import io.github.tayberry.federation.Requires;
import io.github.tayberry.federation.Shareable;
import io.github.tayberry.query.Condition;
import jakarta.persistence.Embeddable;
import jakarta.persistence.Entity;
import jakarta.persistence.EntityManager;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.OneToMany;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** A subgraph with every kind of key. */
@GraphQLApi(
    types = {
      Depot.Part.class,
      Depot.Maker.class,
      Depot.Tool.class,
      Depot.Saw.class,
      Depot.Buyer.class,
      Depot.Ledger.class
    })
final class Depot {
  final List<List<Code>> lookups = new ArrayList<>();

  @ReferenceResolver
  Map<Code, Part> byCode(List<Code> codes, EntityManager entityManager) {
    lookups.add(codes);
    return codes.stream()
        .distinct()
        .collect(
            Collectors.toMap(
                code -> code,
                code ->
                    entityManager.getReference(
                        Part.class, Integer.valueOf(code.code().substring(1)))));
  }

  record Code(String code) {}

  enum Finish {
    MATT,
    GLOSS
  }

  @Embeddable
  record Bin(Integer aisle, Finish finish) {}

  @GraphQLType
  @Key(value = "id", resolvable = false)
  record Supplier(@GraphQLId int id) {}

  @Entity(name = "Part")
  @GraphQLType(
      allFields = true,
      exclude = "supplierId",
      aggregates = true,
      queries = {Form.LIST, Form.PAGINATED, Form.CONNECTION})
  @Key("id")
  @Key("sku maker { id }")
  @Key("bin { aisle finish }")
  @Key("code")
  @Key("serial")
  static class Part {
    @Id Integer id;
    String sku;
    @ManyToOne Maker maker;
    Bin bin;
    Integer supplierId;
    @Inaccessible Integer cost;

    @Permission(roles = "staff")
    String serial;

    @RowRule
    static Condition onSale(PartPaths part) {
      return part.sku().ne("secret");
    }

    @GraphQLField
    static String code(@Parent("id") int id) {
      return "p" + id;
    }

    @GraphQLField
    static Supplier supplier(@Parent("supplierId") Integer id) {
      return new Supplier(id);
    }

    @GraphQLField
    @External
    static Integer weight(@FromRouter("weight") Integer weight) {
      return weight;
    }

    @GraphQLField
    @Requires("weight")
    static String postage(@Parent("sku") String sku, @FromRouter("weight") Integer weight) {
      return sku + ":" + weight;
    }

    @GraphQLField(batch = true)
    @Requires("weight")
    static List<String> freight(
        @FromRouter("weight") List<Integer> weights, @Parent("id") List<Integer> ids) {
      return weights.stream().map(weight -> weight + "/" + weights.size()).toList();
    }
  }

  @Entity(name = "Maker")
  @GraphQLType(allFields = true)
  @Key("id")
  static class Maker {
    @Id Integer id;

    @OneToMany(mappedBy = "maker")
    List<Part> parts;
  }

  @Entity(name = "Tool")
  @GraphQLType(allFields = true)
  @Key("id")
  static class Tool {
    @Id Integer id;
    @Shareable String name;
  }

  @Entity(name = "Saw")
  @GraphQLType(allFields = true)
  static class Saw extends Tool {
    Integer teeth;
  }

  @Entity(name = "Ledger")
  @GraphQLType(
      allFields = true,
      queries = {Form.ONE, Form.CONNECTION})
  @Inaccessible
  @Key("id")
  @Permission(roles = "staff")
  static class Ledger {
    @Id Integer id;
  }

  @GraphQLType
  @Shareable
  record Home(String city) {}

  @GraphQLType
  @Key("email")
  record Buyer(@GraphQLId String email, @External Home home) {
    @GraphQLField
    @Requires("home { city }")
    String greeting() {
      return email + " of " + home.city();
    }
  }
}
