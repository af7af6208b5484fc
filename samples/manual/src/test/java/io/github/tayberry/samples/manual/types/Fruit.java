package io.github.tayberry.samples.manual.types;

import io.github.tayberry.GraphQLField;
import io.github.tayberry.GraphQLType;
import io.github.tayberry.Parent;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import java.math.BigDecimal;
import org.hibernate.annotations.Filter;
import org.hibernate.annotations.FilterDef;

@FilterDef(name = "inSeason", defaultCondition = "inSeason")
@Filter(name = "inSeason")
@Entity
@GraphQLType(
    fields = {"id", "name", "latin", "color"},
    description = "A fruit on sale.")
class Fruit {
  @Id Long id;

  @Column(nullable = false)
  String name;

  @GraphQLField(name = "species", deprecated = "Use name.")
  String latin;

  @ManyToOne(optional = false)
  Color color;

  boolean inSeason;
  int cents;

  @GraphQLField
  static Money price(@Parent("cents") int cents) {
    return new Money(BigDecimal.valueOf(cents, 2));
  }
}
