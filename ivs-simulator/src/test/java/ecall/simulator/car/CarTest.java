package ecall.simulator.car;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import ecall.simulator.pty.Port;
import ecall.simulator.timeline.Timeline;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CarTest {
  @TempDir Path folder;

  @Test
  void withTheIgnitionOffTheCarStopsAndItsBusSleepsUntilTheButtonWakesIt() throws IOException {
    try (Port can = Port.open(folder.resolve("can"));
        Port gnss = Port.open(folder.resolve("gnss"));
        Port button = Port.open(folder.resolve("button"))) {
      Car car = Car.start(new DemoWiring(), can, gnss, button, new Timeline());

      car.setIgnition(false);
      assertThat(car.isDriving()).isFalse();
      assertThat(car.wiring().frames(car.cabin())).map(Frame::toString).contains("130#00");
      await().until(car::isBusAsleep);

      car.setSos(true);
      assertThat(car.isBusAsleep()).isFalse();
      car.drive();
      assertThat(car.cabin().ignition()).isTrue();
    }
  }
}
