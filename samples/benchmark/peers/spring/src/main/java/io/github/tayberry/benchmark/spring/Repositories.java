package io.github.tayberry.benchmark.spring;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.springframework.data.domain.Limit;
import org.springframework.data.jpa.repository.Query;
import org.springframework.data.repository.CrudRepository;
import org.springframework.data.repository.Repository;

/**
 * The queries. Written ones, because Hibernate reuses their plans more cheaply than derived ones'.
 */
final class Repositories {
  private Repositories() {}

  interface Artists extends Repository<Artist, Integer> {
    @Query("select a from Artist a order by a.id")
    List<Artist> first(Limit limit);
  }

  interface Albums extends Repository<Album, Integer> {
    @Query("select a from Album a where a.artist.id in :artists order by a.id")
    List<Album> ofArtists(Collection<Integer> artists);
  }

  interface Genres extends Repository<Genre, Integer> {
    @Query("select g from Genre g order by g.id")
    List<Genre> all();
  }

  interface Playlists extends CrudRepository<Playlist, Integer> {
    @Query("select p.name from Playlist p where p.id = :id")
    String nameOf(int id);
  }

  interface Tracks extends Repository<Track, Integer> {
    // One statement, where batch mappings for the three relations would make four.
    String JOINED =
        "select t from Track t left join fetch t.album a left join fetch a.artist left join fetch t.genre";

    @Query(JOINED + " where t.id = :id")
    Optional<Track> one(int id);

    @Query(JOINED + " order by t.id")
    List<Track> first(Limit limit);

    @Query("select t from Track t where t.album.id in :albums order by t.id")
    List<Track> ofAlbums(Collection<Integer> albums);

    @Query(
        """
        select new io.github.tayberry.benchmark.spring.RankedTrack(w.genre, w.total, w.name, w.milliseconds)
        from (select t.genre.id as genre, t.name as name, t.milliseconds as milliseconds,
                     count(*) over (partition by t.genre.id order by t.id
                       rows between unbounded preceding and unbounded following) as total,
                     row_number() over (partition by t.genre.id order by t.id
                       rows between unbounded preceding and unbounded following) as n
              from Track t where t.genre.id in :genres and t.milliseconds >= :minMilliseconds) w
        where w.n <= :most order by w.n
        """)
    List<RankedTrack> firstOfGenres(Collection<Integer> genres, int minMilliseconds, long most);
  }
}
