package io.github.tayberry.postgresql;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PayloadsTest {
  private final Payloads payloads = new Payloads();

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 7899, 7900, 7901, 15_800, 100_000})
  void aMessageOfAnyLengthComesBackWhole(int length) {
    String message = "a\n b".repeat(length).substring(0, length);
    List<String> parts = Payloads.split(message);

    assertThat(parts).doesNotHaveDuplicates().allMatch(part -> part.length() < 8000);
    assertThat(joined(parts)).containsExactly(message);
  }

  @Test
  void foreignAndMisplacedPayloadsAreIgnored() {
    List<String> broken = Payloads.split("x".repeat(20_000));
    List<String> whole = Payloads.split("y".repeat(10_000));

    assertThat(
            joined(
                List.of(
                    "",
                    "tayberry 1/1 z",
                    broken.get(1),
                    broken.get(0),
                    broken.get(2),
                    whole.get(0),
                    "hello",
                    broken.get(1),
                    whole.get(1),
                    whole.get(1))))
        .containsExactly("y".repeat(10_000));
  }

  @Test
  void textThatCouldOutgrowAPayloadIsRefused() {
    assertThatThrownBy(() -> Payloads.split("é")).hasMessageContaining("ASCII");
  }

  private List<String> joined(List<String> parts) {
    return parts.stream().flatMap(part -> payloads.join(part).stream()).toList();
  }
}
