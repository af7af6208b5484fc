package io.github.tayberry.benchmark.starter;

import io.github.tayberry.samples.musicstore.model.Track;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.persistence.autoconfigure.EntityScan;

/** The music store's API as a Spring Boot application, with the settings of the Spring peer. */
@SpringBootApplication
@EntityScan(basePackageClasses = Track.class)
public class StarterServer {
  /** Takes Spring Boot's own arguments. */
  public static void main(String[] args) {
    SpringApplication.run(StarterServer.class, args);
  }
}
