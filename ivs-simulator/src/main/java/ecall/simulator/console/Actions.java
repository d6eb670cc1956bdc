package ecall.simulator.console;

import ecall.ivs.text.Spelling;
import ecall.simulator.bench.Bench;
import ecall.simulator.bench.Devices;
import ecall.simulator.car.Car;
import ecall.simulator.car.Impact;
import ecall.simulator.module.CellularModule;
import ecall.simulator.network.Country;
import ecall.simulator.network.FarEnds.CallCentre;
import ecall.simulator.network.FarEnds.EmergencyRoute;
import ecall.simulator.network.Sim;
import ecall.simulator.network.Warning;
import ecall.simulator.timeline.Impossible;
import java.io.IOException;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What the page's controls do. Each has a name, and some a value. */
final class Actions {
  private final Car car;
  private final CellularModule module;
  private final @Nullable Bench bench;
  private int earthquakes;

  Actions(Devices devices, @Nullable Bench bench) {
    this.car = devices.car();
    this.module = devices.module();
    this.bench = bench;
  }

  /**
   * Performs the action of that name.
   *
   * @throws IllegalArgumentException for a wrong name or value
   * @throws Impossible if it cannot be done now
   */
  synchronized void perform(String name, String value) throws IOException {
    switch (name) {
      case "drive" -> car.drive();
      case "park" -> car.park();
      case "ignition" -> car.setIgnition(on(value));
      case "crash" -> car.crash(choice(Impact.class, value));
      case "sos" -> car.setSos(on(value));
      case "fasten" -> car.setBelt(seat(value), true);
      case "unfasten" -> car.setBelt(seat(value), false);
      case "tunnel" -> car.receiver().setTunnel(on(value));
      case "bus" -> car.setBusCut(!on(value));
      case "request" -> module.requestMsd();
      case "clear-down" -> module.clearDown();
      case "call-back" -> module.callBack();
      case "drop" -> module.dropCall();
      case "coverage" -> module.setCoverage(on(value));
      case "sim" -> module.setSim(choice(Sim.class, value));
      case "country" -> module.enter(choice(Country.class, value));
      case "earthquake" -> module.broadcast(Warning.earthquake(++earthquakes));
      case "restart-module" -> module.restart();
      case "delay" -> module.setDelayMs(delayMs(value));
      case "route" -> module.setEmergencyRoute(choice(EmergencyRoute.class, value));
      case "centre" -> module.setCallCentre(choice(CallCentre.class, value));
      case "broker" -> withUnit().fleet().setCut(!on(value));
      case "power" -> setPower(on(value));
      default -> throw new IllegalArgumentException("There is no such action.");
    }
  }

  private void setPower(boolean on) throws IOException {
    if (on) {
      withUnit().restorePower();
    } else {
      withUnit().cutPower();
    }
  }

  private Bench withUnit() {
    if (bench == null) {
      throw new Impossible("With --devices-only there is no unit and no broker.");
    }
    return bench;
  }

  private static <E extends Enum<E>> E choice(Class<E> type, String value) {
    for (E constant : type.getEnumConstants()) {
      if (Spelling.of(constant).equals(value)) {
        return constant;
      }
    }
    throw new IllegalArgumentException(
        Arrays.stream(type.getEnumConstants())
            .map(Spelling::of)
            .collect(Collectors.joining(", ", "The value is one of ", ".")));
  }

  private static boolean on(String value) {
    if (!value.equals("on") && !value.equals("off")) {
      throw new IllegalArgumentException("The value is on or off.");
    }
    return value.equals("on");
  }

  private static int delayMs(String value) {
    if (!value.matches("[0-9]{1,5}")) {
      throw new IllegalArgumentException("The value is a time in milliseconds, below 100000.");
    }
    return Integer.parseInt(value);
  }

  private static int seat(String value) {
    if (!value.matches("[0-9]{1,3}")) {
      throw new IllegalArgumentException("The value is a seat's number, from 0.");
    }
    return Integer.parseInt(value);
  }
}
