package io.github.tayberry.benchmark.jpaquery;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.Id;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.OneToMany;
import jakarta.persistence.OrderBy;
import java.util.LinkedHashSet;
import java.util.Set;

/** A row of the {@code album} table. */
@Entity
public class Album {
  @Id
  @Column(name = "album_id")
  private Integer id;

  private String title;

  @ManyToOne(fetch = FetchType.LAZY)
  @JoinColumn(name = "artist_id")
  private Artist artist;

  @OneToMany(mappedBy = "album")
  @OrderBy("id")
  private Set<Track> tracks = new LinkedHashSet<>();

  public Integer getId() {
    return id;
  }

  public String getTitle() {
    return title;
  }

  public Artist getArtist() {
    return artist;
  }

  public Set<Track> getTracks() {
    return tracks;
  }
}
