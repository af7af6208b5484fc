package io.github.tayberry;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class OmittableTest {
  @Test
  void anExplicitNullIsGivenAndALeftOutValueIsNot() {
    List<Omittable<String>> inputs =
        List.of(Omittable.of("fig"), Omittable.of(null), Omittable.omitted());
    List<String> passedOn = new ArrayList<>();

    inputs.forEach(input -> input.ifGiven(passedOn::add));

    assertThat(passedOn).containsExactly("fig", null);
    assertThat(inputs).map(Omittable::isGiven).containsExactly(true, true, false);
    assertThat(inputs).map(input -> input.orElse("kept")).containsExactly("fig", null, "kept");
  }
}
