package io.github.tayberry.samples.manual.federation;

import static java.util.stream.Collectors.toMap;

import io.github.tayberry.GraphQLApi;
import io.github.tayberry.GraphQLApi.Rename;
import io.github.tayberry.federation.ReferenceResolver;
import jakarta.persistence.EntityManager;
import java.util.List;
import java.util.Map;

@GraphQLApi(
    types = {Product.class, Variation.class, Book.class},
    rename = {
      @Rename(from = "ProductFilter", to = "StockFilter"),
      @Rename(from = "Query.products", to = "stockedProducts")
    })
final class Stock {
  @ReferenceResolver
  static Map<Code, Variation> byCode(List<Code> codes, EntityManager entityManager) {
    return entityManager
        .createQuery("from Variation where code in :codes", Variation.class)
        .setParameter("codes", codes.stream().map(Code::code).toList())
        .getResultStream()
        .collect(toMap(variation -> new Code(variation.code), variation -> variation));
  }
}
