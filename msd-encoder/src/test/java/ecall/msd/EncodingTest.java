package ecall.msd;

import static ecall.msd.Samples.HEX;
import static ecall.msd.Samples.example;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.time.Instant;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

class EncodingTest {
  @Test
  void writesTheExampleOf2020() {
    assertThat(HEX.formatHex(example().build().encode())).isEqualTo(Samples.EXAMPLE_2020);
  }

  @Test
  void leavesOutTheFalseFlagsOfTheExampleOf2015() {
    assertThat(HEX.formatHex(Msd.decode(HEX.parseHex(Samples.EXAMPLE_2015)).encode()))
        .isEqualTo("02241C0680E30A51439E2955D438008004340A8C4159A408FE29C459A4C8616C01054010F010");
  }

  @Test
  void whatIsNotSetIsUnknown() {
    Msd msd =
        Msd.decode(
            Msd.builder()
                .vin(Vin.of("ECALLEXAMPLE02020"))
                .vehicleType(VehicleType.N1)
                .build()
                .encode());
    assertThat(msd.time()).isEmpty();
    assertThat(msd.position()).isEmpty();
    assertThat(msd.direction()).isEmpty();
    assertThat(msd.occupantsOctet()).isEmpty();
    assertThat(msd.timestamp()).isZero();
    assertThat(msd.latitudeMas()).isEqualTo(2_147_483_647).isEqualTo(msd.longitudeMas());
    assertThat(msd.directionOctet()).isEqualTo(255);
  }

  @Test
  void occupantsOf255AreUnknown() {
    assertThat(example().occupants(255).build().occupants()).isEmpty();
    assertThat(example().unknownOccupants().build().occupantsOctet()).isEmpty();
  }

  @Test
  void anUnknownPositionIsNeverTrusted() {
    assertThat(example().position(null, true).build().positionTrusted()).isFalse();
  }

  @Test
  void aMissingOffsetIsZeroInVersionThreeAndAbsentInVersionTwo() {
    MsdBuilder msd = example().recentPositions(null, null);
    assertThat(msd.version(3).build().recentN1()).contains(Offset.ZERO);
    assertThat(msd.version(2).build().recentN1()).isEmpty();
  }

  @Test
  void roundingDoesNotAddUpFromOneOffsetToTheNext() {
    Msd msd =
        example()
            .position(new Position(0, 0), true)
            .recentPositions(new Position(140, 0), new Position(280, 0))
            .build();
    assertThat(msd.recentPositions()).containsExactly(new Position(100, 0), new Position(300, 0));
  }

  @Test
  void timeIsTheSecondThatHasBegunAndOutlasts2038() {
    Msd msd = example().time(Instant.parse("2106-02-07T06:28:15.999Z")).build();
    assertThat(Msd.decode(msd.encode()).time()).contains(Instant.parse("2106-02-07T06:28:15Z"));
  }

  @Test
  void theLargestMsdHas140OctetsAndATwoOctetLength() {
    byte[] octets =
        example().additionalData(AdditionalData.of("1.2.3.4.5", new byte[94])).build().encode();
    assertThat(octets).hasSize(140).startsWith(3, 0x80, 137);
    assertRefused(
        "additionalData",
        example().additionalData(AdditionalData.of("1.2.3.4.5.6", new byte[94]))::build);
  }

  @Test
  void anImpossibleValueIsRefusedByName() {
    assertRefused("vin", Msd.builder().vehicleType(VehicleType.M1)::build);
    assertRefused("vehicleType", Msd.builder().vin(Vin.of("ECALLEXAMPLE02020"))::build);
    assertRefused("version", example().version(1)::build);
    assertRefused("vehicleType", example().version(2).vehicleType(VehicleType.SC)::build);
    assertRefused("vehicleType", example().vehicleType(VehicleType.UNKNOWN)::build);
    assertRefused("messageId", () -> example().messageId(256));
    assertRefused("occupants", () -> example().occupants(-1));
    assertRefused("timestamp", () -> example().time(Instant.parse("1969-12-31T23:59:59Z")));
    assertRefused("timestamp", () -> example().timestamp(1L << 32));
    assertRefused("latitudeMas", () -> new Position(324_000_001, 0));
    assertRefused("longitudeMas", () -> new Position(0, -648_000_001));
    assertRefused("latitude", () -> Position.ofDegrees(Double.NaN, 0));
    assertRefused("longitude", () -> Position.ofDegrees(0, 180.001));
    assertRefused("direction", () -> new Direction(180));
    assertRefused("direction", () -> Direction.ofDegrees(Double.POSITIVE_INFINITY));
    assertRefused("lon", () -> new Offset(0, 512));
    assertRefused("vin", () -> Vin.of("ECALLEXAMPLE0202"));
    assertRefused("vin", () -> Vin.of("ECALLEXAMPLEO2020"));
    assertRefused("additionalData", () -> AdditionalData.of("1", new byte[95]));
  }

  static void assertRefused(String field, ThrowingCallable attempt) {
    assertThatIllegalArgumentException().isThrownBy(attempt).withMessageStartingWith(field + ": ");
  }
}
