package io.github.tayberry.benchmark.spring;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import org.jspecify.annotations.Nullable;

/** A row of the {@code playlist} table. */
@Entity
public class Playlist {
  @Id
  @GeneratedValue(strategy = GenerationType.IDENTITY)
  @Column(name = "playlist_id")
  private @Nullable Integer id;

  private @Nullable String name;

  protected Playlist() {}

  Playlist(String name) {
    this.name = name;
  }

  void rename(String newName) {
    name = newName;
  }

  public @Nullable Integer getId() {
    return id;
  }

  public @Nullable String getName() {
    return name;
  }
}
