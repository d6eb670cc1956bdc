package ecall.ivs.unit;

import java.util.concurrent.locks.LockSupport;
import org.slf4j.LoggerFactory;

/** Decides when a {@link Rehearsal} is played, and is the thread that plays it. */
final class WarmUp implements Runnable {
  /** Enough for the JVM to compile the path, and then to link the compiled calls. */
  private static final int BURST = 500;

  /** With two seconds between rehearsals, a dial took half as long again: the caches go cold. */
  private static final long PAUSE_NANOS = 500_000_000L;

  private final Unit unit;
  private int burstLeft = BURST;
  private boolean located;

  private WarmUp(Unit unit) {
    this.unit = unit;
  }

  static void start(Unit unit) {
    Thread thread = new Thread(new WarmUp(unit), "warm-up");
    thread.setDaemon(true);
    thread.start();
  }

  @Override
  public void run() {
    try {
      while (!Thread.currentThread().isInterrupted()) {
        takeTurn();
      }
    } catch (RuntimeException | LinkageError e) {
      LoggerFactory.getLogger("unit").error("a rehearsal failed, so a dial may be slower", e);
    }
  }

  private void takeTurn() {
    if (!located && unit.facts.whereabouts(Core.nowMs()).position().isPresent()) {
      located = true;
      burstLeft = BURST; // A position takes other code.
    }
    if (burstLeft > 0 && !calling()) {
      burstLeft--;
    } else {
      LockSupport.parkNanos(PAUSE_NANOS);
    }
    if (!calling()) {
      Rehearsal.play(unit.config.call(), unit.config.modem(), unit.facts);
    }
  }

  private boolean calling() {
    return switch (unit.core.state()) {
      case CANCELLABLE, WAITING, DIALLING -> true;
      case IDLE, CONNECTED, AWAITING_CALL_BACK -> false;
    };
  }
}
