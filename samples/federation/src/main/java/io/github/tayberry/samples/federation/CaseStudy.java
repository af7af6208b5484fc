package io.github.tayberry.samples.federation;

import io.github.tayberry.GraphQLType;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import org.jspecify.annotations.Nullable;

/** What a piece of research is about. */
@Entity
@GraphQLType(
    allFields = true,
    queries = {})
public class CaseStudy {
  @Id String caseNumber;
  @Nullable String description;
}
