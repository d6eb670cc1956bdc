package ecall.ivs.unit;

import static org.assertj.core.api.Assertions.assertThat;

import ecall.ivs.call.VehicleIdentity.AdditionalDataKind;
import ecall.msd.EraGlonassData;
import ecall.msd.EuroNcapIncident;
import ecall.vehicle.bus.Impact;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class ImpactDataTest {
  private static final Impact SIDE =
      new Impact(
          Optional.of(Impact.Side.PASSENGER_SIDE),
          Optional.of(true),
          Optional.of(new Impact.DeltaV(125, -4, 30)));

  @Test
  void nothingIsSentUnlessItIsAskedForAndKnown() {
    assertThat(ImpactData.of(AdditionalDataKind.NONE, SIDE)).isNull();
    assertThat(ImpactData.of(AdditionalDataKind.EURO_NCAP, Impact.UNKNOWN)).isNull();
    assertThat(ImpactData.of(AdditionalDataKind.ERA_GLONASS, Impact.UNKNOWN)).isNull();
  }

  @Test
  void euroNcapGetsTheSideTheRolloverAndDeltaV() {
    var expected =
        new EuroNcapIncident(EuroNcapIncident.Impact.OTHER_SIDE, Optional.of(true), 125, -4, 30);
    assertThat(ImpactData.of(AdditionalDataKind.EURO_NCAP, SIDE))
        .isEqualTo(expected.toAdditionalData());
  }

  @Test
  void eraGlonassGetsASideImpactWithoutLeftOrRight() {
    assertThat(
            EraGlonassData.from(ImpactData.of(AdditionalDataKind.ERA_GLONASS, SIDE))
                .orElseThrow()
                .crash())
        .isEqualTo(Map.of(EraGlonassData.Crash.SIDE, true, EraGlonassData.Crash.ROLLOVER, true));
  }
}
