package io.github.tayberry.samples.spring;

import io.github.tayberry.GraphQLApi;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;

/** The application, and the API's root. The starter finds the generated {@code NotebookApi}. */
@SpringBootApplication
@GraphQLApi(types = {Note.class, Topic.class, NoteResolvers.class, NoteStatistics.class})
public class Notebook {
  /** Serves the API on port 8080. */
  public static void main(String[] args) {
    SpringApplication.run(Notebook.class, args);
  }
}
