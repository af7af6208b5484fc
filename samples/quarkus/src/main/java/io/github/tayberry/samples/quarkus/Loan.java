package io.github.tayberry.samples.quarkus;

import io.github.tayberry.Caller;
import io.github.tayberry.GraphQLType;
import io.github.tayberry.RowRule;
import io.github.tayberry.WriteKind;
import io.github.tayberry.query.Condition;
import io.quarkus.hibernate.orm.panache.PanacheEntity;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.ManyToOne;

/** A lent book, which only its reader can see. */
@Entity
@GraphQLType(allFields = true, subscriptions = WriteKind.CREATE)
public class Loan extends PanacheEntity {
  @Column(nullable = false)
  public String reader;

  @ManyToOne(fetch = FetchType.LAZY, optional = false)
  public Book book;

  @RowRule
  static Condition own(LoanPaths loan, Caller caller) {
    return caller.name().map(name -> loan.reader().eq(name)).orElse(Condition.never());
  }
}
