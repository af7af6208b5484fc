package io.github.tayberry.maven.internal.isolated;

import io.github.tayberry.maven.internal.bridge.Launch;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Takes from a project's settings what shapes the mappings, and nothing that touches a schema. */
final class HibernateSettings {
  private static final Pattern ENVIRONMENT =
      Pattern.compile(
          "(jakarta|javax)\\.persistence\\.(?!validation\\.|query\\.|lock\\.).*"
              + "|hibernate\\.(hbm2ddl|connection|hikari|c3p0|agroal|proxool|ucp|transaction|jta|jndi"
              + "|cache|javax\\.cache|search|query\\.(mutation|insert)_strategy|hql\\.bulk_id_strategy"
              + "|multi_tenant_connection_provider|schema_management_tool|current_session_context_class"
              + "|session_factory_name|session_factory_jndi_name|show_sql|boot|temp)(\\..*)?");

  private HibernateSettings() {}

  static Map<String, Object> of(Map<String, String> project, Launch.Database database) {
    Map<String, Object> settings = new HashMap<>();
    project.forEach(
        (name, value) -> {
          if (name.matches("(hibernate|jakarta|org\\.hibernate)\\..*")
              && !ENVIRONMENT.matcher(name).matches()) {
            settings.put(name, value);
          }
        });
    settings.put("hibernate.cache.use_second_level_cache", "false");
    // A read outside a transaction must not leave one open, with its locks and its old snapshot.
    settings.put("hibernate.connection.autocommit", "true");
    if (database instanceof Launch.Embedded embedded) {
      settings.keySet().removeAll(Set.of("hibernate.dialect", "hibernate.default_catalog"));
      settings.put("hibernate.hbm2ddl.auto", "create-only");
      settings.put("hibernate.hbm2ddl.create_namespaces", "true");
      settings.put("hibernate.hbm2ddl.halt_on_error", String.valueOf(embedded.needsTables()));
      settings.put("hibernate.hbm2ddl.skip_default_import_file", "true");
    } else {
      settings.put("hibernate.hbm2ddl.auto", "none");
      // Even with no schema action, Hibernate makes helper tables for bulk updates as it starts.
      for (String kind : List.of("global_temporary", "persistent")) {
        settings.put("hibernate.query.mutation_strategy." + kind + ".create_tables", "false");
        settings.put("hibernate.query.mutation_strategy." + kind + ".drop_tables", "false");
      }
    }
    return settings;
  }
}
