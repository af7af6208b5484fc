package io.github.tayberry.samples.federation;

import io.github.tayberry.Form;
import io.github.tayberry.GraphQLField;
import io.github.tayberry.GraphQLType;
import io.github.tayberry.federation.Key;
import io.github.tayberry.federation.Provides;
import io.github.tayberry.federation.Tag;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.OneToMany;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An entity with a single, a composite and a nested key. */
@Entity
@GraphQLType(allFields = true, queries = Form.ONE)
@Custom
@Key("id")
@Key("sku package")
@Key("sku variation { id }")
public class Product {
  @Id String id;
  @Nullable String sku;

  @GraphQLField(name = "package")
  @Nullable String packageName;

  @ManyToOne @Nullable ProductVariation variation;
  @Nullable ProductDimension dimensions;

  @ManyToOne
  @Provides("totalProductsCreated")
  @Nullable User createdBy;

  @Tag("internal")
  @Nullable String notes;

  @OneToMany(mappedBy = "product")
  List<ProductResearch> research;
}
