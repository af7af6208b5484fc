package io.github.tayberry.benchmark.jpaquery;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.OneToMany;
import jakarta.persistence.OrderBy;
import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A row of the {@code artist} table. */
@Entity
public class Artist {
  @Id
  @Column(name = "artist_id")
  private Integer id;

  private @Nullable String name;

  @OneToMany(mappedBy = "artist")
  @OrderBy("id")
  private Set<Album> albums = new LinkedHashSet<>();

  public Integer getId() {
    return id;
  }

  public @Nullable String getName() {
    return name;
  }

  public Set<Album> getAlbums() {
    return albums;
  }
}
