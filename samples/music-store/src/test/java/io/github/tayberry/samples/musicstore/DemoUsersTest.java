package io.github.tayberry.samples.musicstore;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.tayberry.Caller;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DemoUsersTest {
  @ParameterizedTest
  @CsvSource({"Bearer employee-1,employee,1", "bearer customer-42,customer,42"})
  void readsTheCallerFromTheToken(String header, String role, String id) {
    Caller caller = DemoUsers.contextOf(name -> Optional.of(header)).caller();

    assertThat(caller.name()).hasValue(id);
    assertThat(caller.hasRole(role)).isTrue();
  }

  @Test
  void leavesARequestWithNoTokenAnonymous() {
    assertThat(DemoUsers.contextOf(name -> Optional.empty()).caller().isAuthenticated()).isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"employee-1", "Bearer employee-", "Bearer customer-99999999999"})
  void refusesOtherTokens(String header) {
    assertThatThrownBy(() -> DemoUsers.contextOf(name -> Optional.of(header)))
        .hasFieldOrPropertyWithValue("code", "UNAUTHENTICATED");
  }
}
