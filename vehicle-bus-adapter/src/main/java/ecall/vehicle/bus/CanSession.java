package ecall.vehicle.bus;

import ecall.vehicle.bus.Faults.Check;
import ecall.vehicle.can.Frame;
import ecall.vehicle.can.FrameSink;
import ecall.vehicle.device.Reopener;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs a {@link BusMonitor} on a live source, with two threads. The reader blocks until frames
 * come. The timer runs the self-test twice a second while the bus is awake, and hardly ever once it
 * sleeps. The monitor is used under this object's lock.
 */
final class CanSession implements Reopener.Session, FrameSink {
  // Without a frame, a source heals only after this long open. It might fail again at once.
  private static final long PROVEN_NANOS = SlcanPort.ANSWER_NANOS + 250_000_000L;
  private static final long TICK_NANOS = 500_000_000L;
  private static final long DRIVING_MS = 20_000;
  private static final long STALL_NANOS = 250_000_000L;
  // No source's queue overflows with so few frames.
  private static final int SHORT_BACKLOG_FRAMES = 100;
  // No queue holds so many, so the last of them are live frames of a flood.
  private static final int LONGEST_BACKLOG_FRAMES = 20_000;

  private final CanSource source;
  private final BusMonitor monitor;
  private final Faults faults;
  private final @Nullable FrameSink tap;
  private volatile LongSupplier drivingMs = () -> 0;
  private volatile @Nullable CanPort port;
  private volatile @Nullable Thread timerThread;
  private boolean timerAsleep;
  private boolean proven;
  private long openedAt;
  private long frames;

  CanSession(CanSource source, BusMonitor monitor, Faults faults, @Nullable FrameSink tap) {
    this.source = source;
    this.monitor = monitor;
    this.faults = faults;
    this.tap = tap;
  }

  void useGnss(LongSupplier drivingMs) {
    this.drivingMs = drivingMs;
  }

  @Override
  public void run() throws IOException {
    try (CanPort current = open()) {
      opened(current);
      while (!Thread.currentThread().isInterrupted()) {
        serve(current);
      }
    } finally {
      port = null;
    }
  }

  private CanPort open() throws IOException {
    if (source instanceof CanSource.Slcan slcan) {
      return SlcanPort.open(slcan, this);
    }
    if (source instanceof CanSource.SocketCan socket) {
      return SocketCanPort.open(socket.name(), tap == null ? monitor.traffic() : List.of(), this);
    }
    return ReplayPort.open(((CanSource.Replay) source).file(), this);
  }

  synchronized void opened(CanPort current) {
    port = current;
    proven = false;
    openedAt = System.nanoTime();
    monitor.sourceOpened(openedAt);
    wakeTimer();
  }

  // A method of its own, because the JVM compiles that much sooner than an endless loop.
  void serve(CanPort current) throws IOException {
    long before = frames;
    current.read();
    if (afterRead()) {
      judgeHold(current, before);
    }
  }

  /** Tells whether a button seems to have been held. */
  private synchronized boolean afterRead() {
    reportSource(false);
    if (timerAsleep) {
      wakeTimer();
    }
    return monitor.holdIsDue();
  }

  /** After a stall the frames just read are old, and the release may be waiting behind them. */
  private void judgeHold(CanPort current, long framesBefore) throws IOException {
    boolean more = true;
    for (int reads = 0; more && reads < LONGEST_BACKLOG_FRAMES; reads++) {
      more = frames - framesBefore < LONGEST_BACKLOG_FRAMES && current.readWaiting();
    }
    long backlog = frames - framesBefore;
    synchronized (this) {
      // A full queue may have dropped the release. The button's next frame then decides.
      if (backlog <= SHORT_BACKLOG_FRAMES || backlog >= LONGEST_BACKLOG_FRAMES) {
        monitor.confirmHolds();
      } else {
        monitor.discardLastSightings();
      }
    }
  }

  @Override
  public synchronized void frame(Frame frame) {
    // SocketCAN's read does not end when the bus is closed, so a frame may still come.
    if (Thread.currentThread().isInterrupted()) {
      return;
    }
    monitor.receive(frame, System.nanoTime());
    frames++;
    proven = true;
    if (tap != null) {
      tap.frame(frame);
    }
  }

  @Override
  public void error() {
    monitor.error();
    if (tap != null) {
      tap.error();
    }
  }

  @Override
  public synchronized void failed(Throwable cause) {
    faults.set(Check.SOURCE, Faults.describe(cause));
  }

  private void reportSource(boolean openForLong) {
    CanPort current = port;
    String fault = current == null ? null : current.fault();
    if (current != null && (proven || openForLong || fault != null)) {
      faults.set(Check.SOURCE, fault);
    }
  }

  private void wakeTimer() {
    timerAsleep = false;
    LockSupport.unpark(timerThread);
  }

  /** The timer's loop. It ends when its thread is interrupted. */
  void keepTime() {
    timerThread = Thread.currentThread();
    long wait = TICK_NANOS;
    while (!Thread.currentThread().isInterrupted()) {
      long due = System.nanoTime() + wait;
      LockSupport.parkNanos(wait);
      long now = System.nanoTime();
      // After a stall the reader goes first. Otherwise the stall would look like silence.
      boolean stalled = now - due > STALL_NANOS;
      wait = stalled || Thread.currentThread().isInterrupted() ? STALL_NANOS : tick(now);
    }
  }

  private long tick(long now) {
    CanPort current = port;
    // Both outside the lock: a stuck adapter blocks the write, and the supplier is foreign code.
    long portWait = current == null ? Long.MAX_VALUE : current.tick(now);
    long msToDriving = DRIVING_MS - drivingMs.getAsLong();
    synchronized (this) {
      long at = System.nanoTime();
      reportSource(at - openedAt > PROVEN_NANOS);
      monitor.setDriving(msToDriving <= 0);
      monitor.tick(at);
      timerAsleep = monitor.isAsleep(at);
      long wait = timerAsleep ? Math.max(TICK_NANOS, msToDriving * 1_000_000) : TICK_NANOS;
      return Math.min(portWait, wait);
    }
  }
}
