package ecall.ivs.health;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class FaultsTest {
  private long nowMs;
  private int changes;
  private final Faults faults = new Faults(() -> changes++, () -> nowMs);

  @Test
  void aBadCertificateIsListedAndDoesNotLightTheLamp() {
    faults.raise(Fault.FLEET, "the broker's certificate has expired");
    assertThat(faults.active()).singleElement().matches(ActiveFault::minor);
    assertThat(faults.anyMajor()).isFalse();
    faults.raise(Fault.CRASH_SENSOR, "silent");
    assertThat(faults.anyMajor()).isTrue();
  }

  @Test
  void onlyAChangeIsAnnounced() {
    faults.raiseMinor(Fault.CONFIG, "line 3");
    faults.raiseMinor(Fault.CONFIG, "line 3");
    faults.clear(Fault.GNSS);
    assertThat(changes).isEqualTo(1);
    faults.raise(Fault.CONFIG, "line 3");
    assertThat(changes).isEqualTo(2);
  }

  @Test
  void aRestartedPartIsAFaultForTenMinutes() {
    assertThat(faults.untilLapseMs()).isEqualTo(Long.MAX_VALUE);
    faults.raise(Fault.CONTROL_UNIT, "the journal failed");
    nowMs += 599_000;
    assertThat(faults.untilLapseMs()).isEqualTo(1_000);
    assertThat(faults.anyMajor()).isTrue();
    nowMs += 1_000;
    assertThat(faults.active()).isEmpty();
    assertThat(faults.untilLapseMs()).isEqualTo(Long.MAX_VALUE);
  }
}
