package io.github.tayberry.samples.federation;

import io.github.tayberry.GraphQLApi;
import io.github.tayberry.GraphQLArgument;
import io.github.tayberry.GraphQLQuery;
import jakarta.persistence.EntityManager;
import java.util.Optional;

/** The API's root. The compiler generates {@code ProductsApi} from it. */
@GraphQLApi(types = {Product.class, DeprecatedProduct.class, Inventory.class, User.class})
final class Products {
  private Products() {}

  @GraphQLQuery(deprecated = "Use product query instead")
  static Optional<DeprecatedProduct> deprecatedProduct(
      String sku,
      @GraphQLArgument(name = "package") String packageName,
      EntityManager entityManager) {
    return DeprecatedProductPaths.select()
        .where(product -> product.sku().eq(sku).and(product.packageName().eq(packageName)))
        .first(entityManager);
  }
}
