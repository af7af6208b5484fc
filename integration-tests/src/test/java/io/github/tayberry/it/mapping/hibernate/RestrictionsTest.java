package io.github.tayberry.it.mapping.hibernate;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tayberry.ApiBuilder;
import io.github.tayberry.Form;
import io.github.tayberry.GraphQLApi;
import io.github.tayberry.GraphQLField;
import io.github.tayberry.GraphQLRequest;
import io.github.tayberry.GraphQLType;
import io.github.tayberry.Listing;
import io.github.tayberry.RequestContext;
import io.github.tayberry.Transactions;
import io.github.tayberry.it.support.Fixture;
import jakarta.persistence.Entity;
import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.Id;
import jakarta.persistence.JoinTable;
import jakarta.persistence.ManyToMany;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.MappedSuperclass;
import jakarta.persistence.OneToMany;
import java.util.HashSet;
import java.util.Set;
import org.hibernate.Session;
import org.hibernate.SessionFactory;
import org.hibernate.annotations.Filter;
import org.hibernate.annotations.FilterDef;
import org.hibernate.annotations.Formula;
import org.hibernate.annotations.ParamDef;
import org.hibernate.annotations.SQLRestriction;
import org.hibernate.annotations.SoftDelete;
import org.hibernate.annotations.TenantId;
import org.hibernate.context.spi.CurrentTenantIdentifierResolver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each kind of restriction hides row 2 of its entity, which every path then has to miss. */
@GraphQLApi(packages = "io.github.tayberry.it.mapping.hibernate")
class RestrictionsTest {
  @RegisterExtension
  static final Fixture db =
      new Fixture(
              RestrictionsTest::builder,
              Holder.class,
              Restricted.class,
              Deleted.class,
              Filtered.class,
              Tenanted.class)
          .withSetting(
              "hibernate.physical_naming_strategy",
              "org.hibernate.boot.model.naming.CamelCaseToUnderscoresNamingStrategy")
          .withSetting("hibernate.tenant_identifier_resolver", new DefaultTenant())
          .withData(RestrictionsTest::store);

  @MappedSuperclass
  abstract static class Member {
    @Id int id;
    int rankOrder;
    @ManyToOne Holder holder;
  }

  @Entity(name = "Restricted")
  @SQLRestriction("rank_order <> 2")
  @GraphQLType(
      allFields = true,
      queries = {Form.ONE, Form.LIST, Form.PAGINATED})
  static class Restricted extends Member {}

  @Entity(name = "Deleted")
  @SoftDelete
  @GraphQLType(
      allFields = true,
      queries = {Form.ONE, Form.LIST, Form.PAGINATED})
  static class Deleted extends Member {}

  @Entity(name = "Filtered")
  @FilterDef(name = "without", parameters = @ParamDef(name = "rank", type = Integer.class))
  @Filter(name = "without", condition = "rank_order <> :rank")
  @GraphQLType(
      allFields = true,
      queries = {Form.ONE, Form.LIST, Form.PAGINATED})
  static class Filtered extends Member {}

  @Entity(name = "Tenanted")
  @GraphQLType(
      allFields = true,
      exclude = "tenant",
      queries = {Form.ONE, Form.LIST, Form.PAGINATED})
  static class Tenanted extends Member {
    @TenantId String tenant;
  }

  @Entity(name = "Holder")
  @GraphQLType(allFields = true)
  static class Holder {
    @Id int id;

    @Formula("id * 10")
    int tenfold;

    @ManyToOne Restricted restricted;
    @ManyToOne Deleted deleted;
    @ManyToOne Filtered filtered;
    @ManyToOne Tenanted tenanted;

    @OneToMany(mappedBy = "holder")
    @GraphQLField(list = @Listing(forms = {Form.LIST, Form.PAGINATED}))
    Set<Restricted> restrictedOwn = new HashSet<>();

    @OneToMany(mappedBy = "holder")
    @GraphQLField(list = @Listing(forms = {Form.LIST, Form.PAGINATED}))
    Set<Deleted> deletedOwn = new HashSet<>();

    @OneToMany(mappedBy = "holder")
    @GraphQLField(list = @Listing(forms = {Form.LIST, Form.PAGINATED}))
    Set<Filtered> filteredOwn = new HashSet<>();

    @OneToMany(mappedBy = "holder")
    @GraphQLField(list = @Listing(forms = {Form.LIST, Form.PAGINATED}))
    Set<Tenanted> tenantedOwn = new HashSet<>();

    @ManyToMany
    @JoinTable(name = "link1")
    @GraphQLField(list = @Listing(forms = {Form.LIST, Form.PAGINATED}))
    Set<Restricted> restrictedLinked = new HashSet<>();

    @ManyToMany
    @JoinTable(name = "link2")
    @GraphQLField(list = @Listing(forms = {Form.LIST, Form.PAGINATED}))
    Set<Deleted> deletedLinked = new HashSet<>();

    @ManyToMany
    @JoinTable(name = "link3")
    @GraphQLField(list = @Listing(forms = {Form.LIST, Form.PAGINATED}))
    Set<Filtered> filteredLinked = new HashSet<>();

    @ManyToMany
    @JoinTable(name = "link4")
    @GraphQLField(list = @Listing(forms = {Form.LIST, Form.PAGINATED}))
    Set<Tenanted> tenantedLinked = new HashSet<>();

    @OneToMany(mappedBy = "holder")
    @SQLRestriction("rank_order = 3")
    Set<Filtered> third = new HashSet<>();
  }

  @ParameterizedTest
  @ValueSource(strings = {"restricted", "deleted", "filtered", "tenanted"})
  void rootFieldsMissTheRow(String kind) {
    db.run(
            "{ one: %1$s(id: 2) { id } all: %1$ss { id } page: %1$ssPaginated { totalCount } }"
                .formatted(kind))
        .hasData("{one: null, all: [{id: '1'}, {id: '3'}], page: {totalCount: 2}}");
  }

  @ParameterizedTest
  @ValueSource(strings = {"restricted", "deleted", "filtered", "tenanted"})
  void aToOneIsNullAndKeepsItsParent(String kind) {
    db.run("{ holders { to: " + kind + " { id } } }")
        .hasData("{holders: [{to: {id: '1'}}, {to: null}, {to: {id: '3'}}]}");
    db.run("{ holders { to: " + kind + " { rankOrder } } }")
        .hasData("{holders: [{to: {rankOrder: 1}}, {to: null}, {to: {rankOrder: 3}}]}");
  }

  @ParameterizedTest
  @ValueSource(strings = {"restricted", "deleted", "filtered", "tenanted"})
  void filtersAndOrdersThroughAToOneMissTheRow(String kind) {
    String has = "has" + Character.toUpperCase(kind.charAt(0)) + kind.substring(1);

    assertThat(db.run("{ holders(filters: {" + kind + ": {id: {exact: 2}}}) { id } }").all("id"))
        .isEmpty();
    assertThat(db.run("{ holders(filters: {" + has + ": false}) { id } }").all("id"))
        .containsExactly("2");
    assertThat(db.run("{ holders(order: {" + kind + ": {id: ASC}}) { id } }").all("id"))
        .containsExactly("1", "3", "2");
    assertThat(
            db.run(
                    "{ restricteds(filters: {holder: {"
                        + kind
                        + "Own: {holder: {"
                        + kind
                        + ": {id: {exact: 1}}}}}}) { id } }")
                .all("id"))
        .containsExactly("1", "3");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "restrictedOwn",
        "deletedOwn",
        "filteredOwn",
        "tenantedOwn",
        "restrictedLinked",
        "deletedLinked",
        "filteredLinked",
        "tenantedLinked"
      })
  void collectionsMissTheRow(String field) {
    db.run(
            "{ holder(id: 1) { all: %1$s { id } page: %1$sPaginated(pagination: {offset: 1}) { totalCount results { id } } } }"
                .formatted(field))
        .hasData(
            "{holder: {all: [{id: '1'}, {id: '3'}], page: {totalCount: 2, results: [{id: '3'}]}}}");
    assertThat(db.run("{ holders(filters: {" + field + ": {id: {exact: 2}}}) { id } }").all("id"))
        .isEmpty();
    assertThat(db.run("{ holders(filters: {" + field + ": {id: {exact: 3}}}) { id } }").all("id"))
        .containsExactly("1");
  }

  @Test
  void aRestrictionOnACollectionHolds() {
    db.run("{ holder(id: 1) { third { id } } }").hasData("{holder: {third: [{id: '3'}]}}");
    assertThat(db.run("{ holders(filters: {third: {id: {exact: 1}}}) { id } }").all("id"))
        .isEmpty();
  }

  @Test
  void theRequestChoosesTheTenant() {
    GraphQLRequest asOther =
        GraphQLRequest.of("{ tenanteds { id } }")
            .withContext(RequestContext.empty().with(String.class, "other"));

    assertThat(db.run(asOther).all("id")).containsExactly("2");
  }

  @Test
  void aFormulaIsReadFilteredAndOrdered() {
    assertThat(
            db.run("{ holders(filters: {tenfold: {gt: 10}}, order: {tenfold: DESC}) { tenfold } }")
                .all("tenfold"))
        .containsExactly("30", "20");
  }

  @Test
  void theNamingStrategyNamesTheColumns() {
    assertThat(db.run("{ restricteds { rankOrder } }").columns(0)).containsExactly("rank_order");
  }

  private static ApiBuilder builder(EntityManagerFactory factory) {
    return RestrictionsTestApi.builder(
        Transactions.local(
            request -> {
              Object tenant = request.find(String.class).orElse("ours");
              Session session =
                  factory
                      .unwrap(SessionFactory.class)
                      .withOptions()
                      .tenantIdentifier(tenant)
                      .openSession();
              session.enableFilter("without").setParameter("rank", 2);
              return session;
            }));
  }

  private static void store(EntityManager entityManager) {
    Holder first = null;
    for (int id = 1; id <= 3; id++) {
      Holder holder = new Holder();
      holder.id = id;
      entityManager.persist(holder);
      first = first == null ? holder : first;
      holder.restricted =
          member(entityManager, new Restricted(), id, first, first.restrictedLinked);
      holder.deleted = member(entityManager, new Deleted(), id, first, first.deletedLinked);
      holder.filtered = member(entityManager, new Filtered(), id, first, first.filteredLinked);
      holder.tenanted = member(entityManager, new Tenanted(), id, first, first.tenantedLinked);
    }
    entityManager.flush();
    entityManager
        .createNativeQuery("update deleted set deleted = true where id = 2")
        .executeUpdate();
    entityManager
        .createNativeQuery("update tenanted set tenant = 'other' where id = 2")
        .executeUpdate();
  }

  private static <M extends Member> M member(
      EntityManager entityManager, M member, int id, Holder holder, Set<M> linked) {
    member.id = id;
    member.rankOrder = id;
    member.holder = holder;
    entityManager.persist(member);
    linked.add(member);
    return member;
  }

  private static final class DefaultTenant implements CurrentTenantIdentifierResolver<String> {
    @Override
    public String resolveCurrentTenantIdentifier() {
      return "ours";
    }

    @Override
    public boolean validateExistingCurrentSessions() {
      return false;
    }
  }
}
