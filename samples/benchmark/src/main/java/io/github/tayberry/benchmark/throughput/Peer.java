package io.github.tayberry.benchmark.throughput;

import java.util.Locale;
import java.util.Optional;

/** A server in the comparison, and how it is asked for each workload. */
enum Peer {
  TAYBERRY,
  /** Tayberry, announcing its writes to other servers. */
  CHANNEL,
  /** Tayberry in a Spring Boot application. */
  STARTER,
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
          case CHANNEL ->
              workload == Workload.CREATE || workload == Workload.POINT ? tayberry(workload) : "";
          case STARTER ->
              workload == Workload.POINT || workload == Workload.PAGE ? tayberry(workload) : "";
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
      case SEARCH ->
          """
          query($genres: [ID!], $text: String) {
            tracks(filters: {genre: {id: {inList: $genres}}, name: {iContains: $text}}, pagination: {limit: 20}) {
              id %s } }\
          """
              .formatted(TRACK);
      case CUSTOMER -> "{ invoices { total lines { quantity track { name } } } }";
      case CREATE, CREATE_AND_READ ->
          "mutation { createPlaylist(data: {name: \"New\"}) { ... on Playlist { %s } } }"
              .formatted(result(workload));
      case UPDATE, UPDATE_AND_READ ->
          """
          mutation($id: ID!, $name: String) {
            updatePlaylist(data: {id: $id, name: $name}) { ... on Playlist { %s } } }\
          """
              .formatted(result(workload));
      case POINT_IN_TRANSACTION -> "";
    };
  }

  private static String result(Workload write) {
    return write == Workload.CREATE || write == Workload.UPDATE ? "id" : "name";
  }

  private static String floor(Workload workload) {
    return switch (workload) {
      case POINT, PAGE, TREE, SEARCH, CUSTOMER, POINT_IN_TRANSACTION -> workload.toString();
      default -> "";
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
      case CREATE -> "mutation { createPlaylist(name: \"New\") { id } }";
      case CREATE_AND_READ -> "mutation { createPlaylist: createAndRead(name: \"New\") { name } }";
      case UPDATE ->
          "mutation($id: ID!, $name: String!) { updatePlaylist(id: $id, name: $name) { id } }";
      case UPDATE_AND_READ ->
          "mutation($id: ID!, $name: String!) { updatePlaylist: updateAndRead(id: $id, name: $name) { name } }";
      default -> "";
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
      default -> "";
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
      case CREATE_AND_READ ->
          "mutation { createPlaylist(input: {playlist: {name: \"New\"}}) { unwrap: playlist { name } } }";
      default -> "";
    };
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
