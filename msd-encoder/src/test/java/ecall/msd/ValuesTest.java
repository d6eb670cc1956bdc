package ecall.msd;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ValuesTest {
  @ParameterizedTest
  @CsvSource({
    "0, 0",
    "0.99, 0",
    "1, 1",
    "90, 45",
    "358.9, 179",
    "359.5, 0",
    "360, 0",
    "-90, 135",
    "722, 1"
  })
  void aDirectionIsTheNearestStepAndNever180(double degrees, int steps) {
    assertThat(Direction.ofDegrees(degrees).steps()).isEqualTo(steps);
  }

  @Test
  void degreesRoundAlikeInAllHemispheres() {
    assertThat(Position.ofDegrees(52.2212302, 5.2387))
        .isEqualTo(new Position(187_996_429, 18_859_320));
    assertThat(Position.ofDegrees(-52.2212302, -5.2387))
        .isEqualTo(new Position(-187_996_429, -18_859_320));
  }

  @Test
  void anOffsetCrossesThe180thMeridianTheShortWay() {
    Position west = new Position(0, 647_999_000);
    Position east = new Position(0, -647_998_000);
    assertThat(Offset.between(west, east)).isEqualTo(new Offset(0, 30));
    assertThat(Offset.between(east, west)).isEqualTo(new Offset(0, -30));
    assertThat(west.plus(new Offset(0, 30))).isEqualTo(east);
  }

  @Test
  void anOffsetIsRoundedAndClamped() {
    Position origin = new Position(0, 0);
    assertThat(Offset.between(origin, new Position(149, -150))).isEqualTo(new Offset(1, -2));
    assertThat(Offset.between(origin, Position.ofDegrees(1, -1))).isEqualTo(new Offset(511, -512));
  }

  @Test
  void anOffsetStopsAtThePole() {
    assertThat(Position.ofDegrees(90, 0).plus(new Offset(5, 0)).latitude()).isEqualTo(90);
  }

  @Test
  void namesAreReadInEitherCase() {
    assertThat(Vin.of("ecallexample02020")).isEqualTo(Vin.of("ECALLEXAMPLE02020"));
    assertThat(VehicleType.named("l3E")).contains(VehicleType.L3E);
    assertThat(VehicleType.named("unknown")).isEmpty();
    assertThat(Propulsion.named("DIESEL")).contains(Propulsion.DIESEL);
    assertThat(Propulsion.named("steam")).isEmpty();
  }
}
