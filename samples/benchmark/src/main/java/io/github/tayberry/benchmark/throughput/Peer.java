package io.github.tayberry.benchmark.throughput;

import java.util.Locale;
import java.util.Optional;

/** A server in the comparison, and how it is asked for each workload. */
enum Peer {
  TAYBERRY,
  FLOOR,
  SPRING,
  JPA_QUERY,
  POSTGRAPHILE;

  private static final String TRACK =
      "name composer milliseconds album { title artist { name } } genre { name }";

  /** The document for a workload, if this server can do it. */
  Optional<String> query(Workload workload) {
    String query =
        switch (this) {
          case TAYBERRY -> tayberry(workload);
          case FLOOR -> floor(workload);
          case SPRING -> spring(workload);
          case JPA_QUERY -> jpaQuery(workload);
          case POSTGRAPHILE -> postGraphile(workload);
        };
    return query.isEmpty() ? Optional.empty() : Optional.of(query);
  }

  private static String tayberry(Workload workload) {
    return switch (workload) {
      case POINT -> "{ track(id: 7) { id " + TRACK + " } }";
      case PAGE -> "{ tracks { id " + TRACK + " } }";
      case LONG_PAGE -> "{ tracks(pagination: {limit: 1000}) { id " + TRACK + " } }";
      case TREE ->
          "{ artists(pagination: {limit: 50}) { name albums { title tracks { name milliseconds } } } }";
      case NESTED ->
          """
          { genres { name
              tracksPaginated(filters: {milliseconds: {gte: 300000}}, pagination: {limit: 5}) {
                totalCount results { name milliseconds } } } }\
          """;
      case CREATE ->
          "mutation { createPlaylist(data: {name: \"New\"}) { ... on Playlist { name } } }";
      case POINT_IN_TRANSACTION -> "";
    };
  }

  private static String floor(Workload workload) {
    return switch (workload) {
      case POINT, PAGE, TREE, POINT_IN_TRANSACTION -> workload.toString();
      case NESTED, CREATE, LONG_PAGE -> "";
    };
  }

  private static String spring(Workload workload) {
    return switch (workload) {
      case POINT, PAGE -> tayberry(workload);
      case TREE -> "{ artists(limit: 50) { name albums { title tracks { name milliseconds } } } }";
      case NESTED ->
          """
          { genres { name
              tracksPaginated(minMilliseconds: 300000, limit: 5) {
                totalCount results { name milliseconds } } } }\
          """;
      case CREATE -> "mutation { createPlaylist(name: \"New\") { name } }";
      case LONG_PAGE, POINT_IN_TRANSACTION -> "";
    };
  }

  // It has no mutations, and cannot page a nested list.
  private static String jpaQuery(Workload workload) {
    return switch (workload) {
      case POINT -> "{ track: Track(id: 7) { id " + TRACK + " } }";
      case PAGE ->
          "{ tracks: Tracks(page: {start: 1, limit: 100}) { unwrap: select { id "
              + TRACK
              + " } } }";
      case TREE ->
          """
          { artists: Artists(page: {start: 1, limit: 50}) { unwrap: select {
              name albums { title tracks { name milliseconds } } } } }\
          """;
      case NESTED, CREATE, LONG_PAGE, POINT_IN_TRANSACTION -> "";
    };
  }

  private static String postGraphile(Workload workload) {
    return switch (workload) {
      case POINT -> "{ track(trackId: 7) { id: trackId " + TRACK + " } }";
      case PAGE ->
          "{ tracks: tracksList(first: 100, orderBy: PRIMARY_KEY_ASC) { id: trackId "
              + TRACK
              + " } }";
      case TREE ->
          """
          { artists: artistsList(first: 50, orderBy: PRIMARY_KEY_ASC) { name
              albums: albumsList(orderBy: PRIMARY_KEY_ASC) { title
                tracks: tracksList(orderBy: PRIMARY_KEY_ASC) { name milliseconds } } } }\
          """;
      case NESTED ->
          """
          { genres: genresList(first: 100, orderBy: PRIMARY_KEY_ASC) { name
              tracksPaginated: tracks(filter: {milliseconds: {greaterThanOrEqualTo: 300000}}, first: 5) {
                totalCount results: nodes { name milliseconds } } } }\
          """;
      case CREATE ->
          "mutation { createPlaylist(input: {playlist: {name: \"New\"}}) { unwrap: playlist { name } } }";
      case LONG_PAGE, POINT_IN_TRANSACTION -> "";
    };
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
