package io.github.tayberry.it.mapping.inheritance;

import io.github.tayberry.it.support.Fixture;
import jakarta.persistence.InheritanceType;
import org.junit.jupiter.api.extension.RegisterExtension;

class TablePerClassTest extends InheritanceContract {
  @RegisterExtension static final Fixture db = Zoo.fixture(InheritanceType.TABLE_PER_CLASS);

  TablePerClassTest() {
    super(db, "Cat", "union");
  }
}
