package ecall.vehicle.bus;

import java.util.Optional;
import java.util.OptionalInt;

/** Listens to the CAN bus and the wired SOS button. Any thread may ask it, and none waits. */
public final class VehicleBus implements AutoCloseable {
  private VehicleBus() {}

  /** Returns at once. A device that is missing or lost is a fault, and is opened again for ever. */
  public static VehicleBus start(BusSettings settings, BusListener listener) {
    listener.fault(BusListener.Part.BUS, "this build reads no CAN source");
    return new VehicleBus();
  }

  /** How many seat rules hold; empty unless every seat's signals are fresh. */
  public OptionalInt occupants() {
    return OptionalInt.empty();
  }

  /** The VIN that the vehicle broadcasts: 17 upper-case letters and digits, without I, O or Q. */
  public Optional<String> vin() {
    return Optional.empty();
  }

  /** The latest crash. It is up to date when {@link BusListener#crashSet} is called. */
  public Impact impact() {
    return Impact.UNKNOWN;
  }

  /** Totals since the start. */
  public BusCounters counters() {
    return new BusCounters(0, 0, 0);
  }

  @Override
  public void close() {}
}
