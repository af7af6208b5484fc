package io.github.tayberry.benchmark.spring;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.dataloader.DataLoader;
import org.springframework.data.domain.Limit;
import org.springframework.graphql.data.method.annotation.Argument;
import org.springframework.graphql.data.method.annotation.BatchMapping;
import org.springframework.graphql.data.method.annotation.MutationMapping;
import org.springframework.graphql.data.method.annotation.QueryMapping;
import org.springframework.graphql.data.method.annotation.SchemaMapping;
import org.springframework.graphql.execution.BatchLoaderRegistry;
import org.springframework.stereotype.Controller;
import org.springframework.transaction.annotation.Transactional;
import reactor.core.publisher.Mono;

/** Maps the paths that the workloads take, and no others. Every list is one statement. */
@Controller
class CatalogueController {
  private final Repositories.Artists artists;
  private final Repositories.Albums albums;
  private final Repositories.Genres genres;
  private final Repositories.Playlists playlists;
  private final Repositories.Tracks tracks;

  CatalogueController(
      Repositories.Artists artists,
      Repositories.Albums albums,
      Repositories.Genres genres,
      Repositories.Playlists playlists,
      Repositories.Tracks tracks,
      BatchLoaderRegistry loaders) {
    this.artists = artists;
    this.albums = albums;
    this.genres = genres;
    this.playlists = playlists;
    this.tracks = tracks;
    // A batch mapping cannot take arguments, so they go in this loader's keys.
    loaders
        .forTypePair(PageKey.class, TrackPage.class)
        .registerMappedBatchLoader((keys, environment) -> Mono.just(pages(tracks, keys)));
  }

  @QueryMapping
  Optional<Track> track(@Argument int id) {
    return tracks.one(id);
  }

  @QueryMapping
  List<Track> tracks(@Argument int limit) {
    return tracks.first(Limit.of(limit));
  }

  @QueryMapping
  List<Artist> artists(@Argument int limit) {
    return artists.first(Limit.of(limit));
  }

  @QueryMapping
  List<Genre> genres() {
    return genres.all();
  }

  @BatchMapping
  List<List<Album>> albums(List<Artist> parents) {
    List<Integer> keys = parents.stream().map(Artist::getId).toList();
    return inOrder(keys, albums.ofArtists(keys), album -> album.getArtist().getId());
  }

  @BatchMapping(field = "tracks")
  List<List<Track>> tracksOfAlbums(List<Album> parents) {
    List<Integer> keys = parents.stream().map(Album::getId).toList();
    return inOrder(keys, tracks.ofAlbums(keys), track -> requireNonNull(track.getAlbum()).getId());
  }

  @SchemaMapping
  CompletableFuture<TrackPage> tracksPaginated(
      Genre genre,
      @Argument int minMilliseconds,
      @Argument int limit,
      DataLoader<PageKey, TrackPage> loader) {
    return loader.load(new PageKey(genre.getId(), new Window(minMilliseconds, limit)));
  }

  @MutationMapping
  @Transactional
  Playlist createPlaylist(@Argument String name) {
    return playlists.save(new Playlist(name));
  }

  @MutationMapping
  @Transactional
  Playlist updatePlaylist(@Argument int id, @Argument String name) {
    Playlist playlist = playlists.findById(id).orElseThrow();
    playlist.rename(name);
    return playlist;
  }

  @MutationMapping
  @Transactional
  StoredPlaylist createAndRead(@Argument String name) {
    return new StoredPlaylist(playlists.nameOf(requireNonNull(createPlaylist(name).getId())));
  }

  @MutationMapping
  @Transactional
  StoredPlaylist updateAndRead(@Argument int id, @Argument String name) {
    updatePlaylist(id, name);
    return new StoredPlaylist(playlists.nameOf(id));
  }

  private static Map<PageKey, TrackPage> pages(Repositories.Tracks tracks, Set<PageKey> keys) {
    Map<PageKey, TrackPage> pages = new HashMap<>();
    keys.stream()
        .collect(groupingBy(PageKey::window))
        .forEach(
            (window, alike) -> {
              List<Integer> ids = alike.stream().map(PageKey::genre).toList();
              List<List<RankedTrack>> found =
                  inOrder(
                      ids,
                      tracks.firstOfGenres(ids, window.minMilliseconds(), window.limit()),
                      RankedTrack::genre);
              for (int index = 0; index < alike.size(); index++) {
                List<RankedTrack> page = found.get(index);
                pages.put(
                    alike.get(index),
                    new TrackPage(page.isEmpty() ? 0 : page.get(0).total(), page));
              }
            });
    return pages;
  }

  private static <T> List<List<T>> inOrder(
      List<Integer> keys, List<T> children, Function<T, Integer> parent) {
    Map<Integer, List<T>> groups = children.stream().collect(groupingBy(parent));
    return keys.stream().map(key -> groups.getOrDefault(key, List.of())).toList();
  }

  public record StoredPlaylist(String name) {}

  record Window(int minMilliseconds, int limit) {}

  record PageKey(int genre, Window window) {}

  public record TrackPage(long totalCount, List<RankedTrack> results) {}
}
