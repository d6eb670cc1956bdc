package ecall.ivs.numbers;

import ecall.ivs.modem.Feature;
import ecall.ivs.modem.SimState;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The numbers of whichever SIM is in. They need no PIN, so a locked SIM is read too. */
final class SimList {
  // A card is busy for some seconds after it starts: the pauses are 2, 4, 8 and 16 s.
  private static final long FIRST_PAUSE_MS = 2_000;
  private static final int MAX_TRIES = 5;

  private SimState sim = SimState.UNKNOWN;
  private Feature.@Nullable Commands commands;
  private @Nullable SimReading reading;
  private List<EmergencyNumber> earlier = List.of();
  private int tries;
  private long startedMs;

  void moduleStarted(Feature.Commands commands) {
    this.commands = commands;
  }

  /** Reads the card again. It is most likely the same one, so its numbers hold meanwhile. */
  void simChanged(SimState sim, long nowMs) {
    this.sim = sim;
    tries = 0;
    if (sim == SimState.ABSENT) {
      stop();
      earlier = List.of();
    } else {
      read(nowMs);
    }
  }

  void tick(long nowMs) {
    if (is(SimReading.State.FAILED)
        && tries < MAX_TRIES
        && nowMs - startedMs >= FIRST_PAUSE_MS << (tries - 1)) {
      read(nowMs);
    }
  }

  List<EmergencyNumber> numbers() {
    return reading == null || is(SimReading.State.RUNNING) ? earlier : reading.numbers();
  }

  /** Whether there is a SIM to go by: one that works, or a locked one that could be read. */
  boolean present() {
    return sim == SimState.READY || is(SimReading.State.COMPLETE) || !numbers().isEmpty();
  }

  private boolean is(SimReading.State state) {
    return reading != null && reading.state() == state;
  }

  private void read(long nowMs) {
    stop();
    if (commands != null) {
      tries++;
      startedMs = nowMs;
      reading = new SimReading(commands);
      reading.start();
    }
  }

  private void stop() {
    earlier = numbers();
    if (reading != null) {
      reading.cancel();
      reading = null;
    }
  }
}
