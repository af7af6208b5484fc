package io.github.tayberry.samples.musicstore.model;

import static io.github.tayberry.GraphQLWrites.Mutation.CREATE;
import static io.github.tayberry.GraphQLWrites.Mutation.CREATE_MANY;
import static io.github.tayberry.GraphQLWrites.Mutation.DELETE;
import static io.github.tayberry.GraphQLWrites.Mutation.DELETE_MANY;
import static io.github.tayberry.GraphQLWrites.Mutation.DELETE_WHERE;
import static io.github.tayberry.GraphQLWrites.Mutation.UPDATE;
import static io.github.tayberry.GraphQLWrites.Mutation.UPDATE_MANY;
import static io.github.tayberry.GraphQLWrites.Mutation.UPDATE_WHERE;
import static io.github.tayberry.GraphQLWrites.Mutation.UPSERT;

import io.github.tayberry.Form;
import io.github.tayberry.GraphQLField;
import io.github.tayberry.GraphQLType;
import io.github.tayberry.GraphQLWrites;
import io.github.tayberry.Listing;
import io.github.tayberry.Permission;
import io.github.tayberry.WriteKind;
import io.github.tayberry.rest.RestResource;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.JoinTable;
import jakarta.persistence.ManyToMany;
import jakarta.persistence.Table;
import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A row of the {@code playlist} table. */
@Entity
@Table(name = "playlist")
@RestResource
@GraphQLType(
    description = "A named selection of tracks.",
    fields = {"id", "name", "tracks"},
    queries = {Form.ONE, Form.LIST, Form.PAGINATED, Form.CONNECTION},
    subscriptions = {WriteKind.CREATE, WriteKind.UPDATE, WriteKind.DELETE})
@GraphQLWrites(
    fields = {"name", "tracks"},
    nested = "tracks",
    mutations = {
      CREATE,
      UPDATE,
      DELETE,
      UPSERT,
      CREATE_MANY,
      UPDATE_MANY,
      DELETE_MANY,
      UPDATE_WHERE,
      DELETE_WHERE
    },
    errorsAsData = {CREATE, UPDATE, DELETE, UPSERT},
    permission = @Permission(roles = Roles.EMPLOYEE))
public class Playlist {
  @Id
  @GeneratedValue(strategy = GenerationType.IDENTITY)
  @Column(name = "playlist_id")
  private Integer id;

  @Column(length = 120)
  private @Nullable String name;

  @ManyToMany
  @JoinTable(
      name = "playlist_track",
      joinColumns = @JoinColumn(name = "playlist_id"),
      inverseJoinColumns = @JoinColumn(name = "track_id"))
  @GraphQLField(list = @Listing(forms = {Form.LIST, Form.PAGINATED, Form.CONNECTION}))
  private Set<Track> tracks = new LinkedHashSet<>();

  public Integer getId() {
    return id;
  }

  public @Nullable String getName() {
    return name;
  }

  public void setName(@Nullable String name) {
    this.name = name;
  }

  public Set<Track> getTracks() {
    return tracks;
  }
}
