package io.github.tayberry.benchmark.growth;

import io.github.tayberry.GraphQLRequest;

/** A kind of request. A document with {@code %d} takes a number that follows the table's size. */
enum Kind {
  FIRST_CHILDREN(
      "The first 5 of each large parent",
      "departments { products(pagination: {limit: 5}) { id } }"),
  CHEAPEST_CHILDREN(
      "The 5 cheapest of each, with a join",
      "departments { productsPaginated(order: {price: ASC}, pagination: {limit: 5}) { results { id maker { name } } } }"),
  LAST_CHILDREN(
      "The last 5 of each, as a connection",
      "departments { productsConnection(last: 5) { edges { cursor node { id } } pageInfo { hasPreviousPage } } }"),
  FILTERED_CHILDREN(
      "The first 5 of each that match a filter",
      "departments { products(filters: {price: {gt: 25000}}, pagination: {limit: 5}) { id } }"),
  CHILDREN_BY_NAME(
      "The first 5 of each by an index that lacks the parent",
      "departments { products(order: {name: ASC}, pagination: {limit: 5}) { id } }"),
  MANY_TO_MANY(
      "The first 3 of each, many-to-many",
      "baskets { productsConnection(first: 3) { edges { node { id name } } pageInfo { hasNextPage } } }"),
  SMALL_PARENTS(
      "The first 3 of 100 small parents",
      "makers { products(pagination: {limit: 3}) { id name } }"),
  KEY_OR_KEY(
      "A relation's id or the row's own",
      "products(filters: {ANY: [{maker: {id: {exact: 777}}}, {id: {exact: 90000}}]}) { id }"),
  NO_TARGET("Rows that lack a to-one", "products(filters: {hasMaker: false}) { id }"),
  ORDER_BY_KEY(
      "An order by a relation's id",
      "products(order: {department: {id: ASC}}, pagination: {limit: 20}) { id }"),
  ACROSS_TABLES(
      "A relation's name or the row's own",
      "products(filters: {ANY: [{maker: {name: {exact: \"maker 777\"}}}, {name: {exact: \"none\"}}]}) { id }"),
  YEAR(
      "One year, in order",
      "products(filters: {added: {year: {exact: 1910}}}, order: {added: ASC}) { id }"),
  DAY("One day", "products(filters: {added: {date: {exact: \"1910-05-05\"}}}) { id }"),
  NEAR_OFFSET(
      "20 rows at offset 1,000, with a join and a count",
      "products(pagination: {offset: 1000, limit: 20}) { id maker { name } basketCount }"),
  FAR_OFFSET(
      "The same, a fifth of the way in",
      "products(pagination: {offset: %d, limit: 20}) { id maker { name } basketCount }"),
  TOTAL(
      "The total of all rows",
      "productsPaginated(pagination: {limit: 1}) { totalCount results { id } }");

  final String label;
  private final String field;

  Kind(String label, String field) {
    this.label = label;
    this.field = field;
  }

  /** Whether it has to pass more rows in a larger table. */
  boolean grows() {
    return this == FAR_OFFSET || this == TOTAL;
  }

  GraphQLRequest request(int products) {
    return GraphQLRequest.of("{ " + field.replace("%d", String.valueOf(products / 5)) + " }");
  }
}
