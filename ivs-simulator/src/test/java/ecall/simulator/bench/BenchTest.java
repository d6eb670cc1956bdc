package ecall.simulator.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import ecall.simulator.module.Dialect;
import java.io.IOException;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class BenchTest {
  @Test
  void anyProgramCanStandInForTheUnitAndIsGoneAfterwards() throws IOException {
    Process unit;
    try (Bench bench =
        Bench.open(
            Vehicle.demo(Dialect.TELIT),
            settings -> settings.set("call.mode", "test"),
            config ->
                new ProcessBuilder(
                    "sh", "-c", "cat \"$0\"; echo armed; exec sleep 60", config.toString()))) {
      bench.unit().start();
      await().atMost(Duration.ofSeconds(30)).until(bench.unit()::isArmed);

      unit = bench.unit().process();
      assertThat(bench.unit().log())
          .contains("mode = \"test\"", "dialect = \"telit\"", "device = \"modem\"")
          .contains("broker = \"" + bench.fleet().unitUrl() + "\"");
    }
    assertThat(unit.isAlive()).isFalse();
  }
}
