package ecall.simulator.car;

import ecall.simulator.pty.Port;
import ecall.simulator.timeline.Entry.Source;
import ecall.simulator.timeline.Impossible;
import ecall.simulator.timeline.Timeline;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A car that starts out driving, with two belts fastened. Each message repeats every 20 ms. */
public final class Car {
  // The unit takes a crash signal that was clear for less than 2 s for the same crash.
  private static final long REPAIR_NANOS = 2_500_000_000L;
  private static final long AWAKE_NANOS = 2_000_000_000L;

  private final Wiring wiring;
  private final SlcanAdapter adapter;
  private final Receiver receiver;
  private final Port button;
  private final Timeline timeline;
  private Cabin cabin;
  private boolean busCut;
  private @Nullable RecordedBus recording;
  private boolean cabinUntouched;
  private long changedNanos;
  private long lastCycleNanos = System.nanoTime();
  private long repairedNanos = System.nanoTime() - REPAIR_NANOS;

  private Car(Wiring wiring, Port can, Port gnss, Port button, Timeline timeline) {
    this.button = button;
    this.wiring = wiring;
    this.adapter = new SlcanAdapter(can, timeline);
    this.receiver = new Receiver(gnss, timeline);
    this.timeline = timeline;
    List<Boolean> belts = new ArrayList<>();
    for (int seat = 0; seat < wiring.seats().size(); seat++) {
      belts.add(seat < 2);
    }
    this.cabin = new Cabin(null, false, belts);
  }

  /** Starts a car behind these ports. It runs until they are closed. */
  public static Car start(Wiring wiring, Port can, Port gnss, Port button, Timeline timeline) {
    Car car = new Car(wiring, can, gnss, button, timeline);
    gnss.serve(car.receiver);
    can.serve(
        new Port.Device() {
          @Override
          public void received(String bytes, long atNanos) {
            car.adapter.received(bytes);
          }

          @Override
          public void tick(long nowNanos) {
            car.cycle(nowNanos);
          }
        });
    return car;
  }

  public Wiring wiring() {
    return wiring;
  }

  public SlcanAdapter adapter() {
    return adapter;
  }

  public Receiver receiver() {
    return receiver;
  }

  public synchronized Cabin cabin() {
    return cabin;
  }

  public boolean isDriving() {
    return receiver.isDriving();
  }

  /** Drives on, with the ignition on. A crashed car is repaired first. */
  public synchronized void drive() {
    if (cabin.impact() != null) {
      change(cabin.withImpact(null));
      repairedNanos = System.nanoTime();
      timeline.step(Source.CAR, "Is repaired: the crash signal clears");
    }
    if (!cabin.ignition()) {
      setIgnition(true);
    }
    receiver.setDriving(true);
    timeline.step(Source.CAR, "Drives");
  }

  /** Stops, and leaves the ignition as it is. */
  public synchronized void park() {
    receiver.setDriving(false);
    timeline.step(Source.CAR, "Parks");
  }

  /** Switches the ignition. Switching it off also stops the car, and lets the bus fall asleep. */
  public synchronized void setIgnition(boolean on) {
    if (!wiring.hasIgnition()) {
      throw new Impossible("This configuration has no ignition rule.");
    }
    if (on != cabin.ignition()) {
      change(cabin.withIgnition(on));
      receiver.setDriving(on && receiver.isDriving());
      timeline.step(Source.BUS, on ? "Ignition on" : "Ignition off");
      send(wiring.frames(cabin));
    }
  }

  /**
   * Whether the control units have stopped sending. With the ignition off they do so 2 s after the
   * last change, but not while the button is down.
   */
  public synchronized boolean isBusAsleep() {
    return !cabin.ignition() && !cabin.sos() && System.nanoTime() - changedNanos > AWAKE_NANOS;
  }

  /** Whether a crash now would be a new one to the unit. */
  public synchronized boolean canCrash() {
    return wiring.hasCrash()
        && cabin.impact() == null
        && System.nanoTime() - repairedNanos >= REPAIR_NANOS;
  }

  /**
   * Sends the first crash frame at once, and slides to a stop. The signal stays set until {@link
   * #drive}.
   *
   * @return the {@link System#nanoTime} of just before that frame's write
   */
  public synchronized long crash(Impact impact) {
    if (!canCrash()) {
      throw new Impossible(
          wiring.hasCrash()
              ? "The car has to be repaired first: drive for a few seconds."
              : "No crash signal follows from this configuration's rules.");
    }
    change(cabin.withImpact(impact));
    receiver.setDriving(false);
    List<Frame> frames = wiring.frames(cabin);
    String last = frames.isEmpty() ? "" : ": frame " + frames.get(frames.size() - 1);
    timeline.step(Source.BUS, "Crash " + impact.phrase() + last);
    return send(frames);
  }

  /** Presses or releases the SOS button. */
  public synchronized void setSos(boolean pressed) {
    if (!wiring.hasSos()) {
      throw new Impossible("This configuration has no SOS button.");
    }
    if (pressed != cabin.sos()) {
      change(cabin.withSos(pressed));
      timeline.step(Source.BUS, pressed ? "SOS button pressed" : "SOS button released");
      WiredButton.report(button, pressed);
      send(wiring.frames(cabin));
    }
  }

  /** Fastens or opens a belt. Seats count from 0, in the order of {@link Wiring#seats}. */
  public synchronized void setBelt(int seat, boolean fastened) {
    if (seat < 0 || seat >= cabin.belts().size()) {
      throw new Impossible("The car has no seat " + seat + ".");
    }
    List<Boolean> belts = new ArrayList<>(cabin.belts());
    belts.set(seat, fastened);
    change(cabin.withBelts(belts));
    timeline.step(Source.BUS, wiring.seats().get(seat) + (fastened ? ": belt on" : ": belt off"));
  }

  /**
   * Plays a recording while the adapter's channel is open. The car's own messages are silent until
   * it ends, or until a crash, the button or a belt is worked; then they replace the recorded ones.
   */
  public synchronized void play(RecordedBus recorded) {
    recording = recorded;
    cabinUntouched = true;
  }

  public synchronized boolean isBusCut() {
    return busCut;
  }

  /** Silences the bus, as a crash may, or mends it. */
  public synchronized void setBusCut(boolean cut) {
    busCut = cut;
    timeline.step(Source.BUS, cut ? "The bus falls silent" : "The bus is back");
  }

  private synchronized void cycle(long nowNanos) {
    long nanos = nowNanos - lastCycleNanos;
    lastCycleNanos = nowNanos;
    if (isBusAsleep()) {
      return;
    }
    if (recording == null || recording.ended()) {
      send(wiring.frames(cabin));
    } else if (adapter.isOpen()) {
      List<Frame> own = cabinUntouched ? List.of() : wiring.frames(cabin);
      List<Frame> frames = new ArrayList<>(own);
      recording.advance(nanos, frames::add, timeline);
      frames
          .subList(own.size(), frames.size())
          .removeIf(frame -> own.stream().anyMatch(frame::sameMessage));
      send(frames);
    }
  }

  private void change(Cabin next) {
    cabin = next;
    cabinUntouched = false;
    changedNanos = System.nanoTime();
  }

  private long send(List<Frame> frames) {
    long atNanos = System.nanoTime();
    if (!busCut) {
      for (Frame frame : frames) {
        atNanos = adapter.send(frame);
      }
    }
    return atNanos;
  }
}
