package io.github.tayberry.samples.manual.resolvers;

import io.github.tayberry.ApiBuilder;
import io.github.tayberry.ApiException;
import io.github.tayberry.samples.manual.support.Database;
import io.github.tayberry.samples.manual.support.Examples;
import io.github.tayberry.test.TestClient;
import jakarta.persistence.EntityManagerFactory;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class ResolversTest {
  @AutoClose
  final EntityManagerFactory factory = Database.open("resolvers", Band.class, Disc.class);

  final Charts charts = new Charts(List.of(2L, 1L));
  final ApiBuilder builder =
      LabelApi.builder(factory).resolvers(new Label(charts), new BandPositions(charts));

  @Test
  void thePageIsTrue() {
    Examples.of("resolvers.md", Label.class).runOn(builder.build());
  }

  @Test
  void aMappedExceptionShowsItsCode() {
    builder.mapException(SoldOut.class, e -> new ApiException("SOLD_OUT", "Sold out."));

    TestClient.of(builder.build(), factory)
        .execute("{ reserve(copies: 11) }")
        .assertError("SOLD_OUT");
  }
}
