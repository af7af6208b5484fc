package io.github.tayberry.samples.musicstore;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DemoUsersTest {
  @ParameterizedTest
  @CsvSource({"Bearer employee-1,EMPLOYEE,1", "bearer customer-42,CUSTOMER,42"})
  void readsTheCallerFromTheToken(String header, Caller.Role role, int id) {
    assertThat(DemoUsers.contextOf(name -> Optional.of(header)).find(Caller.class))
        .hasValue(new Caller(role, id));
  }

  @Test
  void leavesARequestWithNoTokenAnonymous() {
    assertThat(DemoUsers.contextOf(name -> Optional.empty()).find(Caller.class)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"employee-1", "Bearer employee-", "Bearer customer-99999999999"})
  void refusesOtherTokens(String header) {
    assertThatThrownBy(() -> DemoUsers.contextOf(name -> Optional.of(header)))
        .hasFieldOrPropertyWithValue("code", "UNAUTHENTICATED");
  }
}
