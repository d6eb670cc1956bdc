package ecall.simulator.pty;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import ecall.vehicle.bus.BusCounters;
import ecall.vehicle.bus.BusListener;
import ecall.vehicle.bus.BusSettings;
import ecall.vehicle.bus.ButtonDevice;
import ecall.vehicle.bus.CanSource.Slcan;
import ecall.vehicle.bus.VehicleBus;
import ecall.vehicle.dbc.Dbc;
import ecall.vehicle.dbc.Message;
import ecall.vehicle.rule.Condition;
import ecall.vehicle.rule.Input;
import ecall.vehicle.rule.Rule;
import ecall.vehicle.rule.VehicleRules;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The bus adapter's threads, on real pseudo-terminals. */
class VehicleBusOnPortsTest implements BusListener, Port.Device {
  private static final String CRASH = "t040105\r";
  private static final int KEY = 256;

  private final List<String> heard = new CopyOnWriteArrayList<>();
  private final Set<Part> faults = ConcurrentHashMap.newKeySet();
  private final StringBuffer commands = new StringBuffer();
  @TempDir Path folder;

  private VehicleBus listenTo(Path can) {
    Message airbag =
        Dbc.parse("car.dbc", "BO_ 64 Airbag: 1 X\n SG_ Level : 0|3@1+ (1,0)").messages().get(0);
    Condition severe = Condition.oneOf(new Input(airbag, airbag.signals().get(0)), 5);
    return VehicleBus.start(
        new BusSettings(
            Optional.of(new Slcan(can, 115_200, 500_000, Slcan.Dialect.LAWICEL)),
            VehicleRules.builder()
                .add(VehicleRules.Role.CRASH, new Rule("crash", List.of(severe)))
                .build(),
            Optional.empty(),
            Duration.ZERO),
        this);
  }

  private void awaitListening() {
    await().until(() -> commands.toString().endsWith("C\rX1\rS6\rL\r"));
    commands.setLength(0);
  }

  @Test
  void anAdapterThatIsPulledAndPluggedInAgainStillDeliversTheCrash() throws IOException {
    try (Port port = Port.open(folder.resolve("can"));
        VehicleBus bus = listenTo(port.path())) {
      port.serve(this);
      awaitListening();
      port.unplug();
      await().until(() -> faults.contains(Part.BUS));
      port.plug();
      awaitListening();
      port.write(CRASH);
      await().until(() -> heard.contains("crash") && !faults.contains(Part.BUS));
      assertThat(bus.counters().frames()).isOne();
    }
  }

  @Test
  void closingTheBusFreesAPortWhoseReaderIsBlocked() throws IOException {
    try (Port port = Port.open(folder.resolve("can"))) {
      port.serve(this);
      try (VehicleBus first = listenTo(port.path())) {
        awaitListening();
        assertThat(first.counters().frames()).isZero();
      }
      try (VehicleBus second = listenTo(port.path())) {
        awaitListening();
        port.write(CRASH);
        await().until(() -> second.counters().frames() == 1);
      }
    }
  }

  @Test
  void oneCrashFrameInAFloodIsNotMissed() throws IOException {
    String burst = "t12380102030405060708\rT18FEF1008FFFFFFFFFFFFFFFF\rt040100\r".repeat(30);
    try (Port port = Port.open(folder.resolve("can"));
        VehicleBus bus = listenTo(port.path())) {
      port.serve(this);
      awaitListening();
      for (int sent = 0; sent < 1000; sent++) {
        assertThat(port.write(sent == 900 ? burst + CRASH : burst)).isTrue();
        // As fast as the reader takes it: a full terminal would drop bytes before they reach it.
        long due = 90L * (sent - 1);
        await()
            .pollInSameThread()
            .pollDelay(Duration.ZERO)
            .pollInterval(Duration.ofNanos(1))
            .until(() -> bus.counters().frames() >= due);
      }
      await().until(() -> bus.counters().equals(new BusCounters(90_001, 0, 0)));
      assertThat(heard).containsExactly("crash");
    }
  }

  @Test
  void aWiredButtonIsPressedAndThenHeldWithNoFurtherEvent() throws IOException {
    Path device = folder.resolve("event0");
    BusSettings settings =
        new BusSettings(
            Optional.empty(),
            VehicleRules.builder().build(),
            Optional.of(new ButtonDevice(device, KEY)),
            Duration.ofMillis(50));
    try (VehicleBus bus = VehicleBus.start(settings, this)) {
      await().until(() -> faults.contains(Part.SOS_BUTTON));
      try (Port port = Port.open(device)) {
        await().until(faults::isEmpty);
        ByteBuffer press = ByteBuffer.allocate(24).order(ByteOrder.nativeOrder()).position(16);
        port.write(press.putShort((short) 1).putShort((short) KEY).putInt(1).array());
        await().until(() -> heard.equals(List.of("pressed", "held")));
      }
      await().until(() -> faults.contains(Part.SOS_BUTTON));
      assertThat(bus.counters().frames()).isZero();
    }
  }

  @Override
  public void received(String bytes, long atNanos) {
    commands.append(bytes);
  }

  @Override
  public void tick(long nowNanos) {}

  @Override
  public void crashSet() {
    heard.add("crash");
  }

  @Override
  public void crashCleared() {}

  @Override
  public void sosPressed() {
    heard.add("pressed");
  }

  @Override
  public void sosHeld() {
    heard.add("held");
  }

  @Override
  public void fault(Part part, String cause) {
    faults.add(part);
  }

  @Override
  public void healed(Part part) {
    faults.remove(part);
  }
}
