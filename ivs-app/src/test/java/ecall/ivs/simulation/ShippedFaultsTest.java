package ecall.ivs.simulation;

import static ecall.ivs.simulation.SimulatedUnit.MANUAL;
import static org.assertj.core.api.Assertions.assertThat;

import ecall.ivs.call.CallStatus.State;
import ecall.ivs.incident.CallSettings;
import ecall.ivs.incident.Mode;
import ecall.msd.AdditionalData;
import ecall.msd.Position;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Faults that other eCall units and tools have shipped. */
class ShippedFaultsTest {
  private final SimulatedUnit unit = new SimulatedUnit();

  @Test
  void afterAVoltageDipAnOldPositionIsNotSentAsTheCurrentOne() {
    unit.crash().cutPower().vehicle.setFix(false);
    assertThat(unit.boot().connect().lastMsd().positionTrusted()).isFalse();
    unit.vehicle.setFix(true);
    assertThat(unit.requestMsd().lastMsd().positionTrusted()).isTrue();
    assertThat(unit.lastMsd().position()).isNotEqualTo(unit.msds().get(0).position());
  }

  @Test
  void norIsAnEarlierIncidentsPosition() {
    unit.holdSos().connect().clearDown().cutPower().vehicle.setFix(false);
    assertThat(unit.boot().crash().connect().lastMsd().position()).isEmpty();
  }

  @Test
  void aDroppedCallIsNotRedialledForEver() {
    unit.crash().connect().coverage(false).pass(Duration.ofSeconds(122));
    assertThat(unit.calls()).isGreaterThan(10);
    assertThat(unit.forgetCommands().coverage(true).pass(Duration.ofHours(2)).dials()).isEmpty();
  }

  @Test
  void norIsOneThatDropsEachTimeItConnects() {
    unit.crash();
    for (int i = 0; i < 50 && unit.inCall(); i++) {
      unit.connect().drop();
    }
    assertThat(unit.calls()).isEqualTo(11);
  }

  @Test
  void thereIsNoRedialAfterSuccess() {
    assertThat(unit.crash().connect().clearDown().pass(Duration.ofHours(14)).calls()).isOne();
  }

  @Test
  void thereIsNoRedialAfterT2() {
    assertThat(unit.crash().connect().pass(Duration.ofMinutes(59)).inCall()).isTrue();
    assertThat(unit.pass(Duration.ofMinutes(2)).inCall()).isFalse();
    assertThat(unit.pass(Duration.ofMinutes(5)).calls()).isOne();
  }

  @Test
  void thereIsNoRedialAfterT5() {
    var unit = new SimulatedUnit(CallSettings.defaults(Mode.LIVE), "telit");
    unit.crash().connect().hears("#ECALLEV: 5").pass(Duration.ofMinutes(5));
    assertThat(unit.state()).isEqualTo(State.CONNECTED);
    assertThat(unit.clearDown().pass(Duration.ofMinutes(5)).calls()).isOne();
  }

  @Test
  void aNewEcallGoesOutOnceTheRedialsHaveRunOut() {
    unit.crash().connect().coverage(false).pass(Duration.ofMinutes(5)).coverage(true);
    assertThat(unit.forgetCommands().holdSos().dials()).containsExactly(MANUAL);
  }

  @Test
  void aLateMsdRequestPlacesNoCall() {
    assertThat(unit.crash().connect().clearDown().hears("+CECN: 1").dials()).hasSize(1);
  }

  @Test
  void anMsdOf128OctetsAndMoreArrivesWholeAfterARestartToo() {
    unit.vehicle.impact = AdditionalData.of("8.1", new byte[94]);
    unit.crash().cutPower().vehicle.impact = null;
    assertThat(unit.boot().connect().lastMsd().encode()).hasSizeBetween(131, 140);
  }

  @Test
  void anMsdIsNotCutAtItsFirstZeroOctet() {
    unit.vehicle.impact = AdditionalData.of("8.1", new byte[] {0, 0, 0, 7});
    assertThat(unit.crash().connect().lastMsd().additionalData()).contains(unit.vehicle.impact);
  }

  @Test
  void southAndWestOfZeroKeepTheirSigns() {
    Position place = unit.vehicle.position();
    assertThat(unit.crash().connect().lastMsd().position()).contains(place);
    assertThat(List.of(place.latitudeMas(), place.longitudeMas())).allMatch(mas -> mas < 0);
  }
}
