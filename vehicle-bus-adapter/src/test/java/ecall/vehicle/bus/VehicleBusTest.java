package ecall.vehicle.bus;

import static ecall.vehicle.bus.BusListener.Part.BUS;
import static ecall.vehicle.bus.BusListener.Part.SOS_BUTTON;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class VehicleBusTest {
  private final Events events = new Events();
  @TempDir Path folder;

  private VehicleBus start(CanSource source, ButtonDevice button) {
    return VehicleBus.start(
        new BusSettings(
            Optional.ofNullable(source),
            new Car().withAirbag().rules.build(),
            Optional.ofNullable(button),
            Duration.ZERO),
        events);
  }

  @Test
  void aSourceThatIsMissingIsAFaultAndIsOpenedOnceItIsThere() throws IOException {
    Path log = folder.resolve("drive.log");
    try (VehicleBus bus = start(new CanSource.Replay(log), null)) {
      await().until(() -> (log + " does not exist").equals(events.faults.get(BUS)));
      String drive = "(5.0) can0 " + Car.CALM + "\nnoise\n(5.1) can0 " + Car.CRASH + "\n";
      Files.move(Files.writeString(folder.resolve("part"), drive), log);
      await().until(() -> "the recording has ended".equals(events.faults.get(BUS)));
      assertThat(events.heard).containsExactly("crash");
      assertThat(bus.counters()).isEqualTo(new BusCounters(2, 1, 0));
    }
  }

  @Test
  void anOrdinaryFileIsNeverReadAsAButton() throws IOException {
    Path file = Files.write(folder.resolve("event0"), new byte[48]);
    try (VehicleBus bus = start(null, new ButtonDevice(file, 256))) {
      await().until(() -> events.faults.containsKey(SOS_BUTTON));
      assertThat(events.faults.get(SOS_BUTTON)).endsWith("is not an input device");
      assertThat(bus.occupants()).isEmpty();
    }
  }
}
