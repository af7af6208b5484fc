package io.github.tayberry.samples.musicstore.model;

import io.github.tayberry.Form;
import io.github.tayberry.GraphQLType;
import io.github.tayberry.rest.RestResource;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.OneToMany;
import jakarta.persistence.Table;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A row of the {@code media_type} table. */
@Entity
@Table(name = "media_type")
@RestResource
@GraphQLType(
    description = "A file format in which tracks are sold.",
    fields = {"id", "name", "tracks"},
    queries = {Form.ONE, Form.LIST, Form.PAGINATED, Form.CONNECTION})
public class MediaType {
  @Id
  @GeneratedValue(strategy = GenerationType.IDENTITY)
  @Column(name = "media_type_id")
  private Integer id;

  @Column(length = 120)
  private @Nullable String name;

  @OneToMany(mappedBy = "mediaType")
  private List<Track> tracks = new ArrayList<>();

  public Integer getId() {
    return id;
  }

  public @Nullable String getName() {
    return name;
  }

  public void setName(@Nullable String name) {
    this.name = name;
  }

  public List<Track> getTracks() {
    return tracks;
  }
}
