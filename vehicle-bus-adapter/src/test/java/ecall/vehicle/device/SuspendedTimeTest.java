package ecall.vehicle.device;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class SuspendedTimeTest {
  private long wallLeadMs = 1_700_000_000_000L;
  private long bootLeadMs = -7;
  private final SuspendedTime suspended = new SuspendedTime(() -> wallLeadMs, () -> bootLeadMs);

  @Test
  void suspendCountsAndSettingTheClockDoesNot() {
    wallLeadMs += 86_400_000;
    assertThat(suspended.millis()).isZero();
    wallLeadMs += 60_000;
    bootLeadMs = 60_000;
    assertThat(suspended.millis()).isEqualTo(60_000);
    wallLeadMs -= 3_600_000;
    bootLeadMs = 59_991;
    assertThat(suspended.millis()).isEqualTo(60_000);
  }
}
