package io.github.tayberry.spi.query;

import io.github.tayberry.internal.hql.Environment;
import io.github.tayberry.internal.hql.Source;
import io.github.tayberry.internal.hql.Term;
import java.util.function.BiFunction;

/** What a generated filter means for some rows. */
@FunctionalInterface
public interface RowCondition extends BiFunction<Source.Rows, Environment, Term> {}
