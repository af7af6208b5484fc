package io.github.tayberry.it.writes.legacy;

import static io.github.tayberry.GraphQLWrites.Mutation.CREATE;
import static io.github.tayberry.GraphQLWrites.Mutation.UPDATE;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.tayberry.GraphQLApi;
import io.github.tayberry.GraphQLType;
import io.github.tayberry.GraphQLWrites;
import io.github.tayberry.it.support.Answer;
import io.github.tayberry.it.support.Fixture;
import io.github.tayberry.it.support.MapCache;
import jakarta.persistence.AttributeOverride;
import jakarta.persistence.Column;
import jakarta.persistence.Embeddable;
import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.JoinTable;
import jakarta.persistence.ManyToMany;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.OneToMany;
import jakarta.persistence.OrderBy;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.hibernate.SessionFactory;
import org.hibernate.annotations.Cache;
import org.hibernate.annotations.CacheConcurrencyStrategy;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * What read-only columns keep Hibernate from storing is refused, and what they mirror is not stale.
 */
@GraphQLApi(
    types = {
      ReadOnlyColumnsTest.Team.class,
      ReadOnlyColumnsTest.Player.class,
      ReadOnlyColumnsTest.Coach.class,
      ReadOnlyColumnsTest.Sponsor.class
    })
class ReadOnlyColumnsTest {
  @RegisterExtension
  static final Fixture db =
      new Fixture(
              ReadOnlyColumnsTestApi::builder, Team.class, Player.class, Coach.class, Sponsor.class)
          .withSetting("hibernate.cache.region.factory_class", new MapCache());

  @Embeddable
  static class Crest {
    String motto;
    String colour;
  }

  @Entity(name = "Team")
  @Cache(usage = CacheConcurrencyStrategy.READ_WRITE)
  @GraphQLType(allFields = true)
  @GraphQLWrites(
      fields = {"id", "crest", "players", "coaches", "rivals"},
      nested = "players",
      mutations = {CREATE, UPDATE})
  @SuppressWarnings("NotStored")
  static class Team {
    @Id Integer id;

    @Embedded
    @AttributeOverride(name = "motto", column = @Column(updatable = false))
    Crest crest;

    @OneToMany(mappedBy = "team")
    @Cache(usage = CacheConcurrencyStrategy.READ_WRITE)
    List<Player> players = new ArrayList<>();

    @OneToMany
    @JoinColumn(name = "team_id")
    Set<Coach> coaches = new HashSet<>();

    @ManyToMany
    @JoinTable(
        name = "rivalry",
        joinColumns = @JoinColumn(name = "team_id", insertable = false, updatable = false),
        inverseJoinColumns = @JoinColumn(name = "rival_id", insertable = false, updatable = false))
    Set<Team> rivals = new HashSet<>();

    @ManyToMany
    @JoinTable(
        name = "deal",
        joinColumns = @JoinColumn(name = "team_id"),
        inverseJoinColumns = @JoinColumn(name = "sponsor_id"))
    @OrderBy("name")
    @Cache(usage = CacheConcurrencyStrategy.READ_WRITE)
    List<Sponsor> sponsors = new ArrayList<>();

    void setId(Integer id) {
      this.id = id;
    }

    Crest getCrest() {
      return crest;
    }

    void setCrest(Crest crest) {
      this.crest = crest;
    }

    List<Player> getPlayers() {
      return players;
    }

    Set<Coach> getCoaches() {
      return coaches;
    }

    Set<Team> getRivals() {
      return rivals;
    }
  }

  @Entity(name = "Player")
  @Cache(usage = CacheConcurrencyStrategy.READ_WRITE)
  @GraphQLType(allFields = true)
  @GraphQLWrites(
      fields = {"id", "teamKey"},
      mutations = {CREATE, UPDATE})
  static class Player {
    @Id Integer id;

    @Column(name = "team_id")
    Integer teamKey;

    @ManyToOne
    @JoinColumn(name = "team_id", insertable = false, updatable = false)
    Team team;

    void setId(Integer id) {
      this.id = id;
    }

    void setTeamKey(Integer teamKey) {
      this.teamKey = teamKey;
    }

    Team getTeam() {
      return team;
    }

    void setTeam(Team team) {
      this.team = team;
    }
  }

  @Entity(name = "Coach")
  @Cache(usage = CacheConcurrencyStrategy.READ_WRITE)
  @GraphQLType(allFields = true)
  static class Coach {
    @Id Integer id;

    @ManyToOne
    @JoinColumn(name = "team_id", insertable = false, updatable = false)
    Team team;
  }

  @Entity(name = "Sponsor")
  @Cache(usage = CacheConcurrencyStrategy.READ_WRITE)
  @GraphQLType(allFields = true)
  @GraphQLWrites(fields = "name", mutations = UPDATE)
  static class Sponsor {
    @Id Integer id;
    String name;

    void setName(String name) {
      this.name = name;
    }
  }

  @BeforeEach
  void reset() {
    Stream.of("rivalry", "deal", "Player", "Coach", "Sponsor", "Team")
        .forEach(table -> db.sql("delete from " + table));
    db.sql(
        "insert into Team (id, motto) values (1, 'old'), (2, 'old')",
        "insert into rivalry (team_id, rival_id) values (1, 2)",
        "insert into Player (id, team_id) values (1, 1)",
        "insert into Coach (id, team_id) values (1, 1)",
        "insert into Sponsor (id, name) values (1, 'a'), (2, 'b')",
        "insert into deal (team_id, sponsor_id) values (1, 1), (1, 2)");
    db.factory().unwrap(SessionFactory.class).getCache().evictAllRegions();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "updateTeam(data: {id: 1, crest: {motto: 'new'}})",
        "updateTeam(data: {id: 1, rivals: {remove: 2}})",
        "updateTeam(data: {id: 2, rivals: {add: 1}})",
        "createTeam(data: {id: 3, rivals: {add: 1}})",
        "updateTeam(data: {id: 2, players: {create: {id: 2}}})",
        "updateTeam(data: {id: 2, players: {create: {id: 2, teamKey: 1}}})",
        "updateTeam(data: {id: 2, players: {add: 1}})"
      })
  void whatWouldNotBeStoredIsRefused(String field) {
    write(field + " { id }").hasError("BAD_USER_INPUT");

    assertThat(db.rows("select id, team_id from Player")).containsExactly("1 1");
  }

  @Test
  void whatIsStoredAfterAllIsTaken() {
    write(
            "updateTeam(data: {id: 2, crest: {motto: 'old', colour: 'red'}, players: {create: {id: 2, teamKey: 2}}}) { crest { colour } players { id } }")
        .hasData("{it: {crest: {colour: 'red'}, players: [{id: '2'}]}}");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "updatePlayer(data: {id: 1, teamKey: 2})",
        "createPlayer(data: {id: 2, teamKey: 1})",
        "updateTeam(data: {id: 2, coaches: {add: 1}})",
        "updateTeam(data: {id: 1, coaches: {remove: 1}})",
        "updateSponsor(data: {id: 1, name: 'c'})"
      })
  void theCacheIsRightAfterwards(String field) {
    String before = asHibernateLoadsIt();
    write(field + " { id }").hasNoErrors();
    String cached = asHibernateLoadsIt();
    db.factory().unwrap(SessionFactory.class).getCache().evictAllRegions();

    assertThat(cached).isEqualTo(asHibernateLoadsIt()).isNotEqualTo(before);
  }

  private static String asHibernateLoadsIt() {
    return db.read(
        entityManager -> {
          List<Object> seen = new ArrayList<>();
          for (int id = 1; id <= 2; id++) {
            Team team = entityManager.find(Team.class, id);
            seen.add(
                team.players.stream()
                    .map(
                        player ->
                            player.id + " of " + (player.team == null ? null : player.team.id))
                    .toList());
            seen.add(team.sponsors.stream().map(sponsor -> sponsor.id).toList());
          }
          Team coached = entityManager.find(Coach.class, 1).team;
          return seen + " " + (coached == null ? null : coached.id);
        });
  }

  private static Answer write(String field) {
    return db.run("mutation { it: " + field.replace('\'', '"') + " }");
  }
}
