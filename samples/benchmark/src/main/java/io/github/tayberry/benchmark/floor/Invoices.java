package io.github.tayberry.benchmark.floor;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;

/** A customer's invoices with their lines, from one statement. Every invoice has a line. */
final class Invoices {
  private static final String LINES =
      """
      select i.invoice_id, i.total, l.quantity, t.name
      from invoice i join invoice_line l using (invoice_id) join track t using (track_id)
      where i.customer_id = ? order by i.invoice_id, l.invoice_line_id
      """;

  private Invoices() {}

  static void write(Connection connection, int customer, JsonGenerator out)
      throws SQLException, IOException {
    try (PreparedStatement select = connection.prepareStatement(LINES)) {
      select.setInt(1, customer);
      try (ResultSet row = select.executeQuery()) {
        out.writeArrayFieldStart("invoices");
        for (boolean more = row.next(); more; ) {
          int invoice = row.getInt(1);
          out.writeStartObject();
          out.writeStringField("total", row.getBigDecimal(2).toPlainString());
          out.writeArrayFieldStart("lines");
          for (; more && row.getInt(1) == invoice; more = row.next()) {
            line(row, out);
          }
          out.writeEndArray();
          out.writeEndObject();
        }
        out.writeEndArray();
      }
    }
  }

  private static void line(ResultSet row, JsonGenerator out) throws SQLException, IOException {
    out.writeStartObject();
    out.writeNumberField("quantity", row.getInt(3));
    out.writeObjectFieldStart("track");
    out.writeStringField("name", row.getString(4));
    out.writeEndObject();
    out.writeEndObject();
  }
}
