package ecall.vehicle.bus;

import ecall.vehicle.can.FrameSink;
import ecall.vehicle.device.Reopener;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** Listens to the CAN bus and the wired SOS button. Any thread may ask it, and none waits. */
public final class VehicleBus implements AutoCloseable {
  private final BusMonitor monitor;
  private final List<Reopener> threads = new ArrayList<>();
  private final @Nullable CanSession can;

  private VehicleBus(BusSettings settings, BusListener listener, @Nullable FrameSink tap) {
    Faults faults = new Faults(listener);
    monitor =
        new BusMonitor(settings.rules(), settings.sosHold(), listener, faults, System.nanoTime());
    CanSource source = settings.source().orElse(null);
    can = source == null ? null : new CanSession(source, monitor, faults, tap);
    if (can != null) {
      threads.add(Reopener.start("bus", can));
      threads.add(Reopener.start("bus-timer", new TimerSession(can::keepTime)));
    }
    if (settings.button().isPresent()) {
      ButtonDevice wired = settings.button().get();
      Button button = new Button(settings.sosHold().toNanos(), listener);
      ButtonSession session =
          new ButtonSession(wired.device(), new WiredButton(wired.keyCode(), button, faults));
      threads.add(Reopener.start("button", session));
      threads.add(Reopener.start("button-timer", new TimerSession(session::keepTime)));
    }
  }

  /**
   * Returns at once, though the listener may be called even sooner. A device that is missing or
   * lost is a fault, and is opened again for ever.
   */
  public static VehicleBus start(BusSettings settings, BusListener listener) {
    return new VehicleBus(settings, listener, null);
  }

  /**
   * The same, for diagnosis: every frame on the bus also goes to the tap, on the reader's thread.
   * SocketCAN then filters nothing.
   */
  public static VehicleBus start(BusSettings settings, BusListener listener, FrameSink tap) {
    return new VehicleBus(settings, listener, tap);
  }

  /**
   * Lets the self-test know when the car is driving. After 20 s of that, a silent bus is a fault
   * even though the ignition was last seen off.
   *
   * @param drivingMs for how long the car has been moving without a stop, or 0. It is asked on a
   *     thread of the bus, and must not block
   */
  public void useGnss(LongSupplier drivingMs) {
    if (can != null) {
      can.useGnss(drivingMs);
    }
  }

  /** The ignition, as it was last seen. */
  public Ignition ignition() {
    return monitor.ignition();
  }

  /** How many seat rules hold; empty unless every seat's signals are fresh. */
  public OptionalInt occupants() {
    return monitor.occupants(System.nanoTime());
  }

  /** The VIN that the vehicle broadcasts: 17 upper-case letters and digits, without I, O or Q. */
  public Optional<String> vin() {
    return monitor.vin();
  }

  /** The latest crash. It is up to date when {@link BusListener#crashSet} is called. */
  public Impact impact() {
    return monitor.impact();
  }

  /** Totals since the start. */
  public BusCounters counters() {
    return monitor.counters();
  }

  /** What has been seen of each message that the rules use. The counts may lag by a moment. */
  public List<MessageTraffic> traffic() {
    return monitor.traffic();
  }

  /**
   * Asks the threads to end. They let go of their devices at once, or of a CAN socket within 10 s.
   */
  @Override
  public void close() {
    for (Reopener thread : threads) {
      thread.close();
    }
  }
}
