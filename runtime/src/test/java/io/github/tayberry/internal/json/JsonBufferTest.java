package io.github.tayberry.internal.json;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class JsonBufferTest {
  @Test
  void writesAnyTextAsJacksonDoes() {
    Random random = new Random(8);
    for (int sample = 0; sample < 2_000; sample++) {
      int top = List.of(0x80, 0x900, 0x10000).get(sample % 3);
      char[] units = new char[random.nextInt(6)];
      for (int index = 0; index < units.length; index++) {
        units[index] = (char) random.nextInt(top);
      }
      JsonBuffer buffer = new JsonBuffer(1);

      buffer.value(new String(units));

      assertThat(buffer.toBytes()).isEqualTo(Json.write(new String(units)));
    }
  }

  @Test
  void writesNumbersAsJacksonDoes() {
    for (Object number :
        List.of(
            0,
            9,
            10,
            99,
            100,
            -1,
            Integer.MAX_VALUE,
            Integer.MIN_VALUE,
            1L << 40,
            0.1,
            -0.0,
            1e21,
            Double.NaN,
            0.1f)) {
      JsonBuffer buffer = new JsonBuffer(1);

      buffer.value(number);

      assertThat(buffer.toBytes()).isEqualTo(Json.write(number));
    }
  }
}
