package ecall.vehicle.bus;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import ecall.vehicle.can.Frame;
import ecall.vehicle.can.Frames;
import ecall.vehicle.can.Recording;
import ecall.vehicle.can.SlcanParser;
import ecall.vehicle.rule.Condition;
import ecall.vehicle.rule.DeltaVSignals;
import ecall.vehicle.rule.VehicleRules.Role;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import net.jqwik.api.Arbitrary;
import org.junit.jupiter.api.Test;

class FootprintTest {
  private static final int ROUNDS = 20_000;
  private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

  private static Car fullCar() {
    Car car = new Car().withAirbag().with(Role.SOS, "Roof.Sos=1").with(Role.SEAT, "Belts.Driver=1");
    var axis = new DeltaVSignals.Axis(Condition.except(car.input("Pulse.X")), 1);
    car.rules.deltaV(new DeltaVSignals(axis, axis, 255));
    return car.with(Role.FRONT, "Airbag.Front=1").with(Role.ROLLOVER, "Airbag.Rolled=1");
  }

  @Test
  void framesAllocateNothingWhetherARuleUsesThemOrNot() {
    Car car = fullCar();
    BusMonitor monitor = car.monitor();
    SlcanParser parser =
        new SlcanParser(new CanSession(null, monitor, new Faults(car.events), null));
    byte[] traffic =
        "t12380102030405060708\rT18FEF1001FF\rt040400000000\rt060100\rt070101\r".getBytes(US_ASCII);
    parser.feed(traffic, traffic.length);
    long before = THREADS.getCurrentThreadAllocatedBytes();
    for (int i = 0; i < ROUNDS; i++) {
      parser.feed(traffic, traffic.length);
    }
    // The least object is 16 bytes, so one for each round would be far more.
    assertThat(THREADS.getCurrentThreadAllocatedBytes() - before).isLessThan(ROUNDS);
    assertThat(monitor.counters().frames()).isEqualTo(5L * (ROUNDS + 1));
  }

  @Test
  void aRecordingAllocatesNothingForALine() throws IOException {
    String lines = "(1.5) can0 123#0102\n can0 123 [1] 01\n 1.5 1 123 Rx d 1 01\n";
    var in = new ByteArrayInputStream(lines.repeat(ROUNDS).getBytes(US_ASCII));
    try (Recording recording = new Recording(in)) {
      int frames = recording.next() && recording.next() && recording.next() ? 3 : 0;
      long before = THREADS.getCurrentThreadAllocatedBytes();
      while (recording.next()) {
        frames++;
      }
      assertThat(THREADS.getCurrentThreadAllocatedBytes() - before).isLessThan(ROUNDS);
      assertThat(frames).isEqualTo(3 * ROUNDS);
    }
  }

  @Test
  void theFirstCrashNeedsNoClassThatCalmFramesHaveNotLoaded() throws Exception {
    URL[] path = {
      BusMonitor.class.getProtectionDomain().getCodeSource().getLocation(),
      Car.class.getProtectionDomain().getCodeSource().getLocation(),
      Arbitrary.class.getProtectionDomain().getCodeSource().getLocation()
    };
    List<String> asked = new ArrayList<>();
    try (URLClassLoader cold =
        new URLClassLoader(path, ClassLoader.getPlatformClassLoader()) {
          @Override
          protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
            asked.add(name);
            return super.loadClass(name, resolve);
          }
        }) {
      Object drive = cold.loadClass(ColdDrive.class.getName()).getConstructor().newInstance();
      asked.clear();
      assertThat(((Supplier<?>) drive).get()).isEqualTo(List.of("crash"));
      assertThat(asked).isEmpty();
    }
  }

  /** Drives calmly when it is made, and crashes when it is asked. */
  public static final class ColdDrive implements Supplier<List<String>> {
    private final Car car = fullCar().send(Car.CALM, "041#1400");
    private final Frame crash = Frames.of("040#00005500");

    public ColdDrive() {
      car.events.crashSet(); // So that the test's own listener is linked.
      car.events.heard.clear();
    }

    @Override
    public List<String> get() {
      car.monitor().frame(crash, car.now);
      return car.events.heard;
    }
  }
}
