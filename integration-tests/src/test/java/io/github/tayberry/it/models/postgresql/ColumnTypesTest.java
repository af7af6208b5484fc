package io.github.tayberry.it.models.postgresql;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tayberry.Form;
import io.github.tayberry.GraphQLApi;
import io.github.tayberry.GraphQLType;
import io.github.tayberry.it.support.Fixture;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import org.hibernate.annotations.JdbcTypeCode;
import org.hibernate.type.SqlTypes;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Column types that only PostgreSQL has. */
@GraphQLApi(types = ColumnTypesTest.Account.class)
@EnabledIfSystemProperty(named = "tayberry.database", matches = "postgresql")
class ColumnTypesTest {
  @Entity(name = "Account")
  @GraphQLType(
      allFields = true,
      queries = {Form.LIST, Form.CONNECTION})
  static class Account {
    @Id Integer id;

    @Column(nullable = false, columnDefinition = "citext")
    String email;

    @Column(columnDefinition = "inet")
    @JdbcTypeCode(SqlTypes.INET)
    String address;
  }

  @RegisterExtension
  static final Fixture db =
      new Fixture(ColumnTypesTestApi::builder, Account.class)
          .withSessionSql("create extension if not exists citext");

  @BeforeAll
  static void store() {
    db.sql(
        "insert into Account (id, email, address) values (1, 'Ann', '10.0.0.1'), (2, 'bob', '192.168.0.1'), (3, 'Cy', null)");
  }

  @Test
  void cursorComparesAsTheColumnDoes() {
    String page =
        "{ accountsConnection(order: {email: ASC}, first: 2, after: %s) { pageInfo { endCursor } edges { node { id } } } }";
    String cursor = db.run(page.replace("%s", "null")).all("endCursor").get(0);
    assertThat(db.run(page.replace("%s", '"' + cursor + '"')).all("id")).containsExactly("3");
  }

  @Test
  void addressHasTheLookupsOfText() {
    assertThat(db.run("{ accounts(filters: {address: {startsWith: \"10.\"}}) { id } }").all("id"))
        .containsExactly("1");
    db.run("{ accounts(filters: {address: {exact: \"nonsense\"}}) { id } }")
        .hasError("BAD_USER_INPUT");
  }
}
