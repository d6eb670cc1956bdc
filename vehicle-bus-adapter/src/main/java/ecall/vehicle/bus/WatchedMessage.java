package ecall.vehicle.bus;

import ecall.vehicle.can.Frame;
import ecall.vehicle.e2e.E2eCheck;
import ecall.vehicle.rule.Reception;
import java.time.Duration;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** One message that the rules use: its E2E check, its counts, and the trackers that need it. */
final class WatchedMessage {
  private static final long SILENCE_NANOS = 3_000_000_000L;
  private static final long E2E_WINDOW_NANOS = 3_000_000_000L;
  private static final int E2E_FAILURES_FOR_A_FAULT = 5;

  final Reception reception;
  final long freshNanos;
  private final @Nullable E2eCheck e2e;
  private Tracker[] trackers = {};
  private long frames;
  private long failures;
  private long lastAt;
  private long longestGap;
  private long lastFailureAt;
  private long windowAt;
  private int failuresInWindow;
  private boolean corrupt;
  private boolean lastFailed;

  WatchedMessage(Reception reception) {
    this.reception = reception;
    this.freshNanos = reception.freshFor().toNanos();
    this.e2e = reception.e2e().orElse(null);
  }

  String name() {
    return reception.message().name();
  }

  void serve(Tracker tracker) {
    if (!serves(tracker)) {
      trackers = Arrays.copyOf(trackers, trackers.length + 1);
      trackers[trackers.length - 1] = tracker;
    }
  }

  boolean serves(Tracker tracker) {
    return Arrays.asList(trackers).contains(tracker);
  }

  /** Passes a frame of this message on, unless it fails the E2E check. */
  boolean accept(Frame frame, long now) {
    if (frames++ > 0) {
      longestGap = Math.max(longestGap, now - lastAt);
    }
    lastAt = now;
    lastFailed = e2e != null && !e2e.passes(frame);
    if (lastFailed) {
      countFailure(now);
      return false;
    }
    for (Tracker tracker : trackers) {
      tracker.observe(this, frame, now);
    }
    return true;
  }

  private void countFailure(long now) {
    corrupt = corrupt(now);
    if (failures++ == 0 || now - windowAt > E2E_WINDOW_NANOS) {
      windowAt = now;
      failuresInWindow = 0;
    }
    corrupt |= ++failuresInWindow >= E2E_FAILURES_FOR_A_FAULT;
    lastFailureAt = now;
  }

  /** Whether the E2E check has failed often, and has not been clean for a while since. */
  boolean corrupt(long now) {
    return corrupt && failedLately(now);
  }

  boolean failedLately(long now) {
    return failures > 0 && now - lastFailureAt <= E2E_WINDOW_NANOS;
  }

  boolean lastFailed() {
    return lastFailed;
  }

  /** After how long without its signals a rule is faulty. */
  long silenceLimitNanos() {
    return Math.max(SILENCE_NANOS, freshNanos);
  }

  boolean heardSince(long time) {
    return frames > 0 && lastAt - time > 0;
  }

  MessageTraffic traffic() {
    return new MessageTraffic(reception, frames, failures, Duration.ofNanos(longestGap));
  }
}
