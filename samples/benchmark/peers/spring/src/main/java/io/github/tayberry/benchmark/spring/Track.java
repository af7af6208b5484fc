package io.github.tayberry.benchmark.spring;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.Id;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.ManyToOne;
import org.jspecify.annotations.Nullable;

/** A row of the {@code track} table. */
@Entity
public class Track {
  @Id
  @Column(name = "track_id")
  private Integer id;

  private String name;

  private @Nullable String composer;

  private int milliseconds;

  @ManyToOne(fetch = FetchType.LAZY)
  @JoinColumn(name = "album_id")
  private @Nullable Album album;

  @ManyToOne(fetch = FetchType.LAZY)
  @JoinColumn(name = "genre_id")
  private @Nullable Genre genre;

  public Integer getId() {
    return id;
  }

  public String getName() {
    return name;
  }

  public @Nullable String getComposer() {
    return composer;
  }

  public int getMilliseconds() {
    return milliseconds;
  }

  public @Nullable Album getAlbum() {
    return album;
  }

  public @Nullable Genre getGenre() {
    return genre;
  }
}
