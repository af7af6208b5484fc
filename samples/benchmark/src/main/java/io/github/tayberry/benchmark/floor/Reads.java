package io.github.tayberry.benchmark.floor;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;

/** One statement for each workload. Limits are in the text, so PostgreSQL plans each only once. */
final class Reads {
  private static final String TRACKS =
      """
      select t.track_id, t.name, t.composer, t.milliseconds,
             al.album_id, al.title, ar.name, g.genre_id, g.name
      from track t
      left join album al on al.album_id = t.album_id
      left join artist ar on ar.artist_id = al.artist_id
      left join genre g on g.genre_id = t.genre_id
      """;
  private static final String POINT = TRACKS + "where t.track_id = ?";
  private static final String PAGE = TRACKS + "order by t.track_id limit 100";
  private static final String TREE =
      """
      select ar.artist_id, ar.name, al.album_id, al.title, t.name, t.milliseconds
      from (select artist_id, name from artist order by artist_id limit 50) ar
      left join album al on al.artist_id = ar.artist_id
      left join track t on t.album_id = al.album_id
      order by ar.artist_id, al.album_id, t.track_id
      """;

  private Reads() {}

  static void point(Connection connection, int id, JsonGenerator out)
      throws SQLException, IOException {
    try (PreparedStatement select = connection.prepareStatement(POINT)) {
      select.setInt(1, id);
      try (ResultSet row = select.executeQuery()) {
        out.writeFieldName("track");
        if (row.next()) {
          track(row, out);
        } else {
          out.writeNull();
        }
      }
    }
  }

  static void page(Connection connection, JsonGenerator out) throws SQLException, IOException {
    try (PreparedStatement select = connection.prepareStatement(PAGE);
        ResultSet row = select.executeQuery()) {
      out.writeArrayFieldStart("tracks");
      while (row.next()) {
        track(row, out);
      }
      out.writeEndArray();
    }
  }

  static void tree(Connection connection, JsonGenerator out) throws SQLException, IOException {
    try (PreparedStatement select = connection.prepareStatement(TREE);
        ResultSet row = select.executeQuery()) {
      out.writeArrayFieldStart("artists");
      boolean more = row.next();
      while (more) {
        int artist = row.getInt(1);
        out.writeStartObject();
        out.writeStringField("name", row.getString(2));
        out.writeArrayFieldStart("albums");
        while (more && row.getInt(1) == artist) {
          more = row.getObject(3) == null ? row.next() : album(row, out);
        }
        out.writeEndArray();
        out.writeEndObject();
      }
      out.writeEndArray();
    }
  }

  /** Writes the album at the cursor, moves past its tracks, and says whether rows are left. */
  private static boolean album(ResultSet row, JsonGenerator out) throws SQLException, IOException {
    int album = row.getInt(3);
    out.writeStartObject();
    out.writeStringField("title", row.getString(4));
    out.writeArrayFieldStart("tracks");
    boolean more;
    do {
      String name = row.getString(5);
      if (name != null) {
        out.writeStartObject();
        out.writeStringField("name", name);
        out.writeNumberField("milliseconds", row.getInt(6));
        out.writeEndObject();
      }
      more = row.next();
    } while (more && row.getInt(3) == album);
    out.writeEndArray();
    out.writeEndObject();
    return more;
  }

  private static void track(ResultSet row, JsonGenerator out) throws SQLException, IOException {
    out.writeStartObject();
    out.writeStringField("id", Integer.toString(row.getInt(1)));
    out.writeStringField("name", row.getString(2));
    out.writeStringField("composer", row.getString(3));
    out.writeNumberField("milliseconds", row.getInt(4));
    if (row.getObject(5) == null) {
      out.writeNullField("album");
    } else {
      out.writeObjectFieldStart("album");
      out.writeStringField("title", row.getString(6));
      named("artist", row.getString(7), out);
      out.writeEndObject();
    }
    if (row.getObject(8) == null) {
      out.writeNullField("genre");
    } else {
      named("genre", row.getString(9), out);
    }
    out.writeEndObject();
  }

  private static void named(String field, String name, JsonGenerator out) throws IOException {
    out.writeObjectFieldStart(field);
    out.writeStringField("name", name);
    out.writeEndObject();
  }
}
