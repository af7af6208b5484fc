package io.github.tayberry.samples.manual.rest;

import io.github.tayberry.GraphQLType;
import io.github.tayberry.GraphQLWrites;
import io.github.tayberry.rest.RestResource;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;

@Entity
@RestResource
@GraphQLType(allFields = true)
@GraphQLWrites(fields = {"name", "album"})
class Track {
  @Id @GeneratedValue Long id;

  @Column(nullable = false)
  String name;

  Integer milliseconds;
  @ManyToOne Album album;

  void setName(String name) {
    this.name = name;
  }

  Album getAlbum() {
    return album;
  }

  void setAlbum(Album album) {
    this.album = album;
  }
}
