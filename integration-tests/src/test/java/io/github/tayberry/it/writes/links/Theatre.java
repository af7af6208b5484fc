package io.github.tayberry.it.writes.links;

import io.github.tayberry.BeforeWrite;
import io.github.tayberry.GraphQLApi;
import io.github.tayberry.GraphQLType;
import io.github.tayberry.GraphQLWrites;
import io.github.tayberry.GraphQLWrites.Mutation;
import io.github.tayberry.RowRule;
import io.github.tayberry.it.support.Fixture;
import io.github.tayberry.query.Condition;
import io.github.tayberry.validation.BeanValidation;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EntityManager;
import jakarta.persistence.FetchType;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.OneToMany;
import jakarta.persistence.OneToOne;
import jakarta.persistence.OrderColumn;
import jakarta.validation.constraints.NotNull;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Mappings in which a careless write loses data. Rows marked secret are hidden from everyone. */
@GraphQLApi(packages = "io.github.tayberry.it.writes.links")
final class Theatre {
  private Theatre() {}

  @Entity(name = "Play")
  @GraphQLType(allFields = true)
  @GraphQLWrites(
      fields = {"id", "title", "origin", "scenes", "poster"},
      nested = {"scenes", "poster"},
      mutations = {Mutation.UPDATE, Mutation.UPSERT, Mutation.UPDATE_MANY, Mutation.UPDATE_WHERE})
  static class Play {
    @Id int id;
    @NotNull String title;
    String stamp;

    @Column(updatable = false)
    String origin;

    @ManyToOne(fetch = FetchType.LAZY)
    Play sequel;

    @OneToMany(mappedBy = "play")
    @OrderColumn(name = "place")
    List<Scene> scenes = new ArrayList<>();

    @OneToOne(mappedBy = "play", orphanRemoval = true)
    Poster poster;

    void setId(int id) {
      this.id = id;
    }

    void setTitle(String title) {
      this.title = title;
    }

    void setOrigin(String origin) {
      this.origin = origin;
    }

    List<Scene> getScenes() {
      return scenes;
    }

    Poster getPoster() {
      return poster;
    }

    void setPoster(Poster poster) {
      this.poster = poster;
    }

    @BeforeWrite
    static void stamp(Play play) {
      play.stamp = "saw " + play.title;
    }
  }

  @Entity(name = "Scene")
  @GraphQLType(allFields = true)
  @GraphQLWrites(
      fields = {"id", "play"},
      mutations = {Mutation.CREATE, Mutation.DELETE})
  static class Scene {
    @Id int id;
    boolean secret;

    @ManyToOne(fetch = FetchType.LAZY)
    Play play;

    void setId(int id) {
      this.id = id;
    }

    Play getPlay() {
      return play;
    }

    void setPlay(Play play) {
      this.play = play;
    }

    @RowRule
    static Condition open(ScenePaths scene) {
      return scene.secret().eq(false);
    }
  }

  @Entity(name = "Poster")
  @GraphQLType(allFields = true)
  @GraphQLWrites(
      fields = {"id", "play"},
      mutations = Mutation.CREATE)
  static class Poster {
    @Id int id;
    boolean secret;

    @OneToOne(fetch = FetchType.LAZY)
    Play play;

    void setId(int id) {
      this.id = id;
    }

    Play getPlay() {
      return play;
    }

    void setPlay(Play play) {
      this.play = play;
    }

    @RowRule
    static Condition open(PosterPaths poster) {
      return poster.secret().eq(false);
    }
  }

  static Fixture fixture() {
    return new Fixture(
        factory -> TheatreApi.builder(factory).validator(BeanValidation.create()),
        Play.class,
        Scene.class,
        Poster.class);
  }

  /**
   * Play 1 has the sequel 2, the secret poster 1, and scenes 1 to 3 of which 2 is secret. Play 2
   * has poster 2. Scene 4 is in no play.
   */
  static void reset(EntityManager entityManager) {
    entityManager.createQuery("update Play set sequel = null").executeUpdate();
    Stream.of("Scene", "Poster", "Play")
        .forEach(entity -> entityManager.createQuery("delete from " + entity).executeUpdate());
    Play first = null;
    for (int id = 2; id >= 1; id--) {
      Play play = new Play();
      play.id = id;
      play.title = "old";
      play.sequel = first;
      entityManager.persist(play);
      play.poster = new Poster();
      play.poster.id = id;
      play.poster.secret = id == 1;
      play.poster.play = play;
      entityManager.persist(play.poster);
      first = play;
    }
    for (int id = 1; id <= 4; id++) {
      Scene scene = new Scene();
      scene.id = id;
      scene.secret = id == 2;
      if (id < 4) {
        scene.play = first;
        first.scenes.add(scene);
      }
      entityManager.persist(scene);
    }
  }
}
