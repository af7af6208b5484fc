package io.github.tayberry.samples.federation;

import io.github.tayberry.GraphQLField;
import io.github.tayberry.GraphQLType;
import io.github.tayberry.federation.Key;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.Table;
import jakarta.persistence.UniqueConstraint;
import org.jspecify.annotations.Nullable;

/** An entity that other subgraphs know by two columns. */
@Entity
@Table(uniqueConstraints = @UniqueConstraint(columnNames = {"sku", "packageName"}))
@GraphQLType(
    allFields = true,
    exclude = "id",
    queries = {})
@Key("sku package")
public class DeprecatedProduct {
  @Id Long id;
  String sku;

  @GraphQLField(name = "package")
  String packageName;

  @Nullable String reason;
  @ManyToOne @Nullable User createdBy;
}
