package io.github.tayberry.benchmark.floor;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The reads. Limits are in the text and keys in arrays, so PostgreSQL plans each only once. */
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
  private static final String SEARCH =
      TRACKS
          + "where t.genre_id = any(?) and lower(t.name) like lower(?) escape '!' order by t.track_id limit 20";
  private static final String ARTISTS =
      "select artist_id, name from artist order by artist_id limit 50";
  private static final String ALBUMS =
      "select artist_id, album_id, title from album where artist_id = any(?) order by album_id";
  private static final String SONGS =
      "select album_id, name, milliseconds from track where album_id = any(?) order by track_id";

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
    try (PreparedStatement select = connection.prepareStatement(PAGE)) {
      tracks(select, out);
    }
  }

  static void search(Connection connection, int[] genres, String text, JsonGenerator out)
      throws SQLException, IOException {
    try (PreparedStatement select = connection.prepareStatement(SEARCH)) {
      select.setObject(1, genres);
      select.setString(
          2, "%" + text.replace("!", "!!").replace("%", "!%").replace("_", "!_") + "%");
      tracks(select, out);
    }
  }

  private static void tracks(PreparedStatement select, JsonGenerator out)
      throws SQLException, IOException {
    try (ResultSet row = select.executeQuery()) {
      out.writeArrayFieldStart("tracks");
      while (row.next()) {
        track(row, out);
      }
      out.writeEndArray();
    }
  }

  /**
   * A statement for each level, which PostgreSQL answers much faster than one join of all three.
   */
  static void tree(Connection connection, JsonGenerator out) throws SQLException, IOException {
    List<Named> artists = new ArrayList<>();
    try (PreparedStatement select = connection.prepareStatement(ARTISTS);
        ResultSet row = select.executeQuery()) {
      while (row.next()) {
        artists.add(new Named(row.getInt(1), row.getString(2)));
      }
    }
    Map<Integer, List<Named>> albums =
        children(
            connection,
            ALBUMS,
            artists.stream(),
            row -> new Named(row.getInt(2), row.getString(3)));
    Map<Integer, List<Song>> songs =
        children(
            connection,
            SONGS,
            albums.values().stream().flatMap(List::stream),
            row -> new Song(row.getString(2), row.getInt(3)));

    out.writeArrayFieldStart("artists");
    for (Named artist : artists) {
      out.writeStartObject();
      out.writeStringField("name", artist.name());
      out.writeArrayFieldStart("albums");
      for (Named album : albums.getOrDefault(artist.id(), List.of())) {
        album(album, songs.getOrDefault(album.id(), List.of()), out);
      }
      out.writeEndArray();
      out.writeEndObject();
    }
    out.writeEndArray();
  }

  private static <T> Map<Integer, List<T>> children(
      Connection connection, String sql, Stream<Named> parents, RowReader<T> reader)
      throws SQLException {
    Map<Integer, List<T>> children = new HashMap<>();
    try (PreparedStatement select = connection.prepareStatement(sql)) {
      select.setObject(1, parents.mapToInt(Named::id).toArray());
      try (ResultSet row = select.executeQuery()) {
        while (row.next()) {
          children.computeIfAbsent(row.getInt(1), key -> new ArrayList<>()).add(reader.read(row));
        }
      }
    }
    return children;
  }

  private static void album(Named album, List<Song> songs, JsonGenerator out) throws IOException {
    out.writeStartObject();
    out.writeStringField("title", album.name());
    out.writeArrayFieldStart("tracks");
    for (Song song : songs) {
      out.writeStartObject();
      out.writeStringField("name", song.name());
      out.writeNumberField("milliseconds", song.milliseconds());
      out.writeEndObject();
    }
    out.writeEndArray();
    out.writeEndObject();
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

  private record Named(int id, String name) {}

  private record Song(String name, int milliseconds) {}

  @FunctionalInterface
  private interface RowReader<T> {
    T read(ResultSet row) throws SQLException;
  }
}
