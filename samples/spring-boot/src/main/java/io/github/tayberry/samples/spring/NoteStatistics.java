package io.github.tayberry.samples.spring;

import io.github.tayberry.GraphQLExtension;
import io.github.tayberry.GraphQLField;
import io.github.tayberry.Parent;
import java.util.StringTokenizer;
import org.springframework.security.access.prepost.PreAuthorize;
import org.springframework.stereotype.Component;

/** A field of {@code Note} from a bean. Method security holds in a subscription's events too. */
@Component
@GraphQLExtension(Note.class)
public class NoteStatistics {
  /** How many words the title has. */
  @GraphQLField
  @PreAuthorize("hasRole('USER')")
  public int words(@Parent("title") String title) {
    return new StringTokenizer(title).countTokens();
  }
}
