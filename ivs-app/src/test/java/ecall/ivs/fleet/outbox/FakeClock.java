package ecall.ivs.fleet.outbox;

final class FakeClock implements Clock {
  long elapsedMs;
  long utcMs = 1_800_000_000_000L;
  boolean sure;

  void pass(long ms) {
    elapsedMs += ms;
    utcMs += ms;
  }

  @Override
  public long elapsedMs() {
    return elapsedMs;
  }

  @Override
  public long utcMs() {
    return utcMs;
  }

  @Override
  public boolean utcIsSure() {
    return sure;
  }
}
