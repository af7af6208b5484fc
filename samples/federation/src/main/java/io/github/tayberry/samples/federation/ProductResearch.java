package io.github.tayberry.samples.federation;

import io.github.tayberry.GraphQLType;
import io.github.tayberry.federation.Key;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.OneToOne;
import org.jspecify.annotations.Nullable;

/** An entity whose key lies in another table, and whose own id is not exposed. */
@Entity
@GraphQLType(
    fields = {"study", "outcome"},
    queries = {})
@Key("study { caseNumber }")
public class ProductResearch {
  @Id Long id;

  @ManyToOne(optional = false)
  Product product;

  @OneToOne(optional = false)
  CaseStudy study;

  @Nullable String outcome;
}
