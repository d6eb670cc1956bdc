package ecall.ivs.unit;

import ecall.ivs.call.CallStatus;
import ecall.ivs.call.Controller;
import ecall.ivs.health.Fault;
import ecall.ivs.health.FaultSink;
import ecall.ivs.modem.Modem;
import ecall.vehicle.device.Reopener;
import java.util.concurrent.locks.LockSupport;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/**
 * Lets one thread at a time run the controller and the modem, and is the thread of their timers. An
 * event runs on the thread that brings it, so a crash frame is dialled without a queue.
 */
final class Core implements Reopener.Session {
  private static final long STALLED_MS = 5_000;
  private static final long FAILURE_PAUSE_MS = 250;
  private static final long RIGHT_OF_WAY_NANOS = 1_000_000;

  /** Something for the state machines, which gets the monotonic time. */
  interface Event {
    void at(long nowMs);
  }

  final Controller controller;
  final Modem modem;

  private final HeldRecords records;
  private final FaultSink faults;
  private final Runnable changed;
  private final Event tick = this::tick;
  private volatile CallStatus.State state = CallStatus.State.IDLE;
  private volatile long tickedAtMs = nowMs();
  private @Nullable Thread timers;
  private long wakeAtMs;
  private long calmAtMs = Long.MIN_VALUE;
  private boolean stopped;

  /** {@code changed} hears of each new state of the call, and must not wait. */
  Core(
      Controller controller, Modem modem, HeldRecords records, FaultSink faults, Runnable changed) {
    this.controller = controller;
    this.records = records;
    this.modem = modem;
    this.faults = faults;
    this.changed = changed;
    modem.reportTo(controller);
  }

  static long nowMs() {
    return System.nanoTime() / 1_000_000;
  }

  void handle(Event event) {
    if (apply(event)) {
      // The threads that a record wakes would take the processor from the dial on its way out.
      LockSupport.parkNanos(RIGHT_OF_WAY_NANOS);
    }
    passOn();
  }

  /** Returns whether the event has left records. */
  synchronized boolean apply(Event event) {
    if (stopped) {
      return false;
    }
    long nowMs = nowMs();
    try {
      modem.setTime(nowMs);
      event.at(nowMs);
    } catch (RuntimeException | StackOverflowError | LinkageError e) {
      recover(e, nowMs);
    }
    return !records.isEmpty();
  }

  private synchronized void passOn() {
    records.release();
    if (deadlineMs() < wakeAtMs) {
      wakeAtMs = deadlineMs();
      LockSupport.unpark(timers);
    }
    if (state != controller.state()) {
      state = controller.state();
      changed.run();
    }
  }

  /** The incidents are kept. All else is learned again from the module, as after its restart. */
  private void recover(Throwable cause, long nowMs) {
    failed(cause);
    calmAtMs = nowMs + FAILURE_PAUSE_MS;
    try {
      modem.recover(nowMs);
    } catch (RuntimeException | StackOverflowError | LinkageError again) {
      failed(again);
    }
  }

  synchronized <T> T read(LongFunction<T> question) {
    return question.apply(nowMs());
  }

  CallStatus.State state() {
    return state;
  }

  /** Whether the timers still get their turn, which they do at least once a second. */
  boolean alive() {
    return nowMs() - tickedAtMs < STALLED_MS;
  }

  /** Stores the running time, and then takes no more events. A call stays up. */
  synchronized void stop() {
    handle(controller::checkpoint);
    stopped = true;
  }

  @Override
  public void run() {
    while (!Thread.currentThread().isInterrupted()) {
      handle(tick);
      tickedAtMs = nowMs();
      LockSupport.parkNanos((nextWakeMs() - nowMs()) * 1_000_000);
    }
  }

  private void tick(long nowMs) {
    wakeAtMs = Long.MIN_VALUE;
    modem.tick(nowMs);
    controller.tick(nowMs);
  }

  private synchronized long nextWakeMs() {
    timers = Thread.currentThread();
    wakeAtMs = stopped ? nowMs() + STALLED_MS : deadlineMs();
    return wakeAtMs;
  }

  private long deadlineMs() {
    return Math.max(calmAtMs, Math.min(controller.deadlineMs(), modem.deadlineMs()));
  }

  @Override
  public void failed(Throwable cause) {
    LoggerFactory.getLogger("unit").error("the controller failed, and starts again", cause);
    faults.raise(Fault.CONTROL_UNIT, "the controller failed");
  }
}
