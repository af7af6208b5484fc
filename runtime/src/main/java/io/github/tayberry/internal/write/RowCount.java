package io.github.tayberry.internal.write;

import io.github.tayberry.ApiException;
import io.github.tayberry.ErrorCode;
import io.github.tayberry.Limits;

/** Counts the rows that one mutation writes against their limit. */
final class RowCount {
  private final int most;
  private int rows;

  RowCount(Limits limits) {
    this.most = limits.rowsWritten();
  }

  void add(int more) {
    rows += more;
    if (rows > most) {
      throw new ApiException(
          ErrorCode.LIMIT_EXCEEDED,
          "One mutation may write at most " + most + " rows (limit: rowsWritten).");
    }
  }
}
