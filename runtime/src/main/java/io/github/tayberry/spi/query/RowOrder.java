package io.github.tayberry.spi.query;

import io.github.tayberry.internal.hql.Environment;
import io.github.tayberry.internal.hql.SortKey;
import io.github.tayberry.internal.hql.Source;
import java.util.List;
import java.util.function.BiFunction;

/** What a generated order means for some rows. */
@FunctionalInterface
public interface RowOrder extends BiFunction<Source.Rows, Environment, List<SortKey>> {}
