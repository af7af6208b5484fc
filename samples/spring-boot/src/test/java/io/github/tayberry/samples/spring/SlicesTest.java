package io.github.tayberry.samples.spring;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.tayberry.Api;
import io.github.tayberry.Caller;
import io.github.tayberry.GraphQLRequest;
import io.github.tayberry.RequestContext;
import io.github.tayberry.spring.TayberryAutoConfiguration;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.autoconfigure.ImportAutoConfiguration;
import org.springframework.boot.data.jpa.test.autoconfigure.DataJpaTest;
import org.springframework.boot.graphql.autoconfigure.GraphQlAutoConfiguration;
import org.springframework.boot.graphql.test.autoconfigure.GraphQlTest;
import org.springframework.boot.webmvc.test.autoconfigure.WebMvcTest;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Import;

/** Boot's test slices start without the API, unless a test asks for it. */
class SlicesTest {
  abstract static class WithoutTheApi {
    @Test
    void startsWithoutTheApi(@Autowired ApplicationContext beans) {
      assertThat(beans.getBeanNamesForType(Api.class)).isEmpty();
    }
  }

  @Nested
  @WebMvcTest
  class Web extends WithoutTheApi {}

  @Nested
  @GraphQlTest
  class OwnControllers extends WithoutTheApi {}

  @Nested
  @DataJpaTest(showSql = false)
  class Repositories extends WithoutTheApi {}

  @Nested
  @DataJpaTest(showSql = false)
  @ImportAutoConfiguration({TayberryAutoConfiguration.class, GraphQlAutoConfiguration.class})
  @Import({NoteResolvers.class, NoteStatistics.class, Archive.class})
  class RepositoriesWithTheApi {
    @Test
    void theApiSeesWhatTheTestHasNotCommitted(@Autowired Api api, @Autowired NoteRepository notes) {
      notes.deleteById(1L);
      notes.flush();
      RequestContext ann = RequestContext.empty().withCaller(Caller.of("ann"));

      assertThat(api.execute(GraphQLRequest.of("{ notes { title } }").withContext(ann)).toJson())
          .asString(UTF_8)
          .isEqualTo("{\"data\":{\"notes\":[{\"title\":\"Write the report\"}]}}");
    }
  }
}
