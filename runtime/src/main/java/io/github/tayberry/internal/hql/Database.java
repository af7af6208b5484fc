package io.github.tayberry.internal.hql;

import io.github.tayberry.internal.hibernate.Dialects;
import jakarta.persistence.EntityManager;

/** The database behind an entity manager, for the few terms that HQL cannot say portably. */
public enum Database {
  H2,
  POSTGRESQL,
  MARIADB,
  OTHER;

  /** The one that Hibernate's dialect is for. */
  public static Database behind(EntityManager entityManager) {
    if (Dialects.isH2(entityManager)) {
      return H2;
    }
    if (Dialects.isMariaDb(entityManager)) {
      return MARIADB;
    }
    return Dialects.isPostgreSql(entityManager) ? POSTGRESQL : OTHER;
  }

  /** Whether a regular expression matches anywhere in a text. */
  public Term matches(Term text, String pattern, boolean ignoreCase) {
    return switch (this) {
      case POSTGRESQL ->
          Term.of(
              "cast(sql('(? " + (ignoreCase ? "~*" : "~") + " ?)', {0}, {1}) as Boolean) = true",
              text,
              new Term.Value(pattern));
      case MARIADB ->
          Term.of(
              "cast(function('regexp_instr', {0}, {1}) as Integer) > 0",
              text, new Term.Value((ignoreCase ? "(?i)" : "(?-i)") + pattern));
      case H2, OTHER ->
          Term.of(
              "cast(sql('regexp_like(?, ?, ''"
                  + (ignoreCase ? "i" : "c")
                  + "'')', {0}, {1}) as Boolean) = true",
              text,
              new Term.Value(pattern));
    };
  }

  /** A network address as the text that it shows. */
  public Term addressAsText(Term address) {
    return Term.of(
        this == POSTGRESQL
            ? "cast(sql('textin(inet_out(?))', {0}) as String)"
            : "cast({0} as String)",
        address);
  }

  /** An instant as a date and time in UTC, whatever the zones of the JVM and the session. */
  public Term inUtc(Term instant) {
    String sql =
        switch (this) {
          case POSTGRESQL -> "(? at time zone ''UTC'')";
          case H2 -> "replace(cast(? at time zone ''UTC'' as varchar), ''+00'', '''')";
          case MARIADB, OTHER -> "?";
        };
    return Term.of("cast(sql('" + sql + "', {0}) as LocalDateTime)", instant);
  }

  /** Runs work in a transaction that has just begun, so that all its statements see one state. */
  public void inSnapshot(EntityManager entityManager, Runnable work) {
    if (this != H2) {
      set(entityManager, "set transaction isolation level repeatable read");
      work.run();
      return;
    }
    // H2 can only change the level of the whole session, which then goes back to the pool.
    Object previous =
        entityManager
            .createNativeQuery(
                "select isolation_level from information_schema.sessions where session_id = session_id()")
            .getSingleResult();
    String setLevel = "set session characteristics as transaction isolation level ";
    set(entityManager, setLevel + "snapshot");
    try {
      work.run();
    } finally {
      set(entityManager, setLevel + previous);
    }
  }

  private static void set(EntityManager entityManager, String sql) {
    entityManager
        .createNativeQuery(sql)
        // Hibernate empties its whole second-level cache after an update that names no table.
        .setHint("org.hibernate.query.native.spaces", "transaction_settings")
        .executeUpdate();
  }
}
