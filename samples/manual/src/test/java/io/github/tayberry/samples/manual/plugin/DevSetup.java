package io.github.tayberry.samples.manual.plugin;

import io.github.tayberry.RequestContext;
import io.github.tayberry.samples.manual.Tenant;
import jakarta.persistence.EntityManagerFactory;
import java.util.Currency;

/** Only compiled. The plugin's own tests run such a class. */
final class DevSetup {
  static Prices prices(EntityManagerFactory factory) {
    return new Prices(factory, Currency.getInstance("EUR"));
  }

  static RequestContext context() {
    return RequestContext.empty().with(Tenant.class, new Tenant("demo"));
  }
}
