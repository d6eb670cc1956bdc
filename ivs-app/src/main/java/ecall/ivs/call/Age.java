package ecall.ivs.call;

/**
 * The time since an incident's trigger. It runs on the monotonic clock. Only the gap of a restart
 * is taken from UTC, and that can only add to it.
 */
final class Age {
  private long triggerMs;
  private long triggerUtcMs;
  private boolean gnssDated;
  private boolean awaitsDate;

  private Age(long triggerMs, long triggerUtcMs, boolean gnssDated) {
    this.triggerMs = triggerMs;
    this.triggerUtcMs = triggerUtcMs;
    this.gnssDated = gnssDated;
  }

  static Age fromNow(Context context) {
    boolean gnssDated = context.surroundings.gnssUtcMs(context.nowMs) != 0;
    return new Age(context.nowMs, context.utcMs(), gnssDated);
  }

  static Age resumed(Memory.Stored stored, Context context) {
    Age age = new Age(context.nowMs - stored.ageMs(), stored.triggerUtcMs(), stored.gnssDated());
    if (stored.triggerUtcMs() != 0) {
      long utcMs = context.utcMs();
      age.catchUp(utcMs, context.nowMs);
      // A system clock that kept running may still be days from GNSS: the two are not compared.
      age.awaitsDate = stored.gnssDated() || utcMs <= stored.triggerUtcMs();
    }
    return age;
  }

  /** Takes the date from GNSS, the first time that there is one. */
  void review(Context context) {
    long utcMs = gnssDated && !awaitsDate ? 0 : context.surroundings.gnssUtcMs(context.nowMs);
    if (utcMs == 0) {
      return;
    }
    if (awaitsDate) {
      catchUp(utcMs, context.nowMs);
    }
    triggerUtcMs = utcMs - ms(context.nowMs);
    gnssDated = true;
    awaitsDate = false;
    context.unsaved = true;
  }

  private void catchUp(long utcMs, long nowMs) {
    triggerMs = Math.min(triggerMs, nowMs - (utcMs - triggerUtcMs));
  }

  long ms(long nowMs) {
    return nowMs - triggerMs;
  }

  /** The monotonic time at which the incident is that old. */
  long reachedAtMs(long ageMs) {
    return triggerMs + ageMs;
  }

  long triggerUtcMs() {
    return triggerUtcMs;
  }

  boolean gnssDated() {
    return gnssDated;
  }
}
