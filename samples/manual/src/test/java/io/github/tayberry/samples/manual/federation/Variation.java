package io.github.tayberry.samples.manual.federation;

import io.github.tayberry.GraphQLType;
import io.github.tayberry.federation.Key;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;

@Entity
@GraphQLType(allFields = true)
@Key("code")
class Variation {
  @Id Long id;

  @Column(nullable = false)
  String code;
}
