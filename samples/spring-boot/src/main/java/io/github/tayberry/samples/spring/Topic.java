package io.github.tayberry.samples.spring;

import io.github.tayberry.Form;
import io.github.tayberry.GraphQLType;
import io.github.tayberry.GraphQLWrites;
import io.github.tayberry.Permission;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.OneToMany;
import java.util.ArrayList;
import java.util.List;

/** What notes are filed under. Anyone can list the topics, and administrators add them. */
@Entity
@GraphQLType(
    allFields = true,
    queries = {Form.LIST, Form.CONNECTION})
@GraphQLWrites(
    fields = "name",
    mutations = GraphQLWrites.Mutation.CREATE,
    permission = @Permission(roles = "ADMIN"))
public class Topic {
  @Id
  @GeneratedValue(strategy = GenerationType.IDENTITY)
  Long id;

  @Column(nullable = false, unique = true)
  String name;

  @OneToMany(mappedBy = "topic")
  List<Note> notes = new ArrayList<>();

  void setName(String name) {
    this.name = name;
  }

  List<Note> getNotes() {
    return notes;
  }
}
