package ecall.msd;

import static ecall.msd.EncodingTest.assertRefused;
import static ecall.msd.Samples.HEX;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import ecall.msd.EraGlonassData.CoordinateSystem;
import ecall.msd.EraGlonassData.Crash;
import ecall.msd.EraGlonassData.Diagnostic;
import ecall.msd.EuroNcapIncident.Impact;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AdditionalDataTest {
  @ParameterizedTest
  @ValueSource(strings = {"0", "127.128.16384", "25.340282366920938463463374607431768211455"})
  void anyOidPassesThrough(String oid) {
    Msd msd = Samples.example().additionalData(data(oid, "00FF00")).build();
    AdditionalData received = Msd.decode(msd.encode()).additionalData().orElseThrow();
    assertThat(received.oid()).isEqualTo(oid);
    assertThat(received.data()).containsExactly(0, -1, 0);
    assertThat(EuroNcapIncident.from(received)).isEmpty();
    assertThat(EraGlonassData.from(received)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"", ".", "8.", ".8", "8..1", "-1", "8,1", "\u0668"})
  void aMalformedOidIsRefused(String oid) {
    assertRefused("additionalData.oid", () -> data(oid, ""));
  }

  @Test
  void theDataCannotBeChangedFromOutside() {
    byte[] octets = {1};
    AdditionalData data = AdditionalData.of("1", octets);
    octets[0] = 2;
    data.data()[0] = 3;
    assertThat(data.data()).containsExactly(1);
  }

  @Test
  void aFrontImpactHasItsKnownBits() {
    var incident = new EuroNcapIncident(Impact.FRONT, Optional.empty(), 125, -45, 10);
    assertThat(incident.toAdditionalData()).isEqualTo(data("8.1", "0832D28480"));
    assertThat(EuroNcapIncident.from(data("8.1", "0832D28480"))).contains(incident);
  }

  @Test
  void aLaterImpactIsUnknownAndTheRestIsRead() {
    assertThat(EuroNcapIncident.from(data("8.1", "20032D2848")))
        .contains(new EuroNcapIncident(Impact.UNKNOWN, Optional.empty(), 125, -45, 10));
  }

  @Test
  void malformedTypedDataNamesItsField() {
    assertThatExceptionOfType(MsdFormatException.class)
        .isThrownBy(() -> EuroNcapIncident.from(data("8.1", "09FED28480")))
        .withMessage("rangeLimit at bit 7: 355 is outside 100 to 255");
    assertThatExceptionOfType(MsdFormatException.class)
        .isThrownBy(() -> EraGlonassData.from(data("1.4.1", "40")))
        .withMessageStartingWith("severity at bit 4: cut short");
  }

  @Test
  void eraGlonassKeepsFalseApartFromNotReported() {
    var parts =
        new EraGlonassData(
            1,
            OptionalInt.of(2047),
            Map.of(Diagnostic.MICROPHONE, false),
            Map.of(Crash.ROLLOVER, true),
            CoordinateSystem.WGS84);
    // 0 111, eleven ones, 01 and 19 zeros, 0, 00001000, 1.
    assertThat(parts.toAdditionalData()).isEqualTo(data("1.4.1", "7FFE80000044"));
    assertThat(EraGlonassData.from(data("1.4.1", "7FFE80000044"))).contains(parts);
  }

  @ParameterizedTest
  @CsvSource({"00, WGS84", "08, WGS84", "0A, WGS84", "0C, PZ90"})
  void theCoordinateSystemIsReadWhetherItHasOneBitOrTwo(String hex, CoordinateSystem system) {
    assertThat(EraGlonassData.from(data("1.4.2", hex)).orElseThrow().coordinateSystem())
        .isEqualTo(system);
  }

  @Test
  void anImpossibleTypedValueIsRefusedByName() {
    assertRefused(
        "rangeLimit", () -> new EuroNcapIncident(Impact.REAR, Optional.empty(), 99, 0, 0));
    assertRefused(
        "deltaVy", () -> new EuroNcapIncident(Impact.REAR, Optional.empty(), 100, 0, 256));
    assertRefused(
        "severity",
        () ->
            new EraGlonassData(
                2, OptionalInt.of(2048), Map.of(), Map.of(), CoordinateSystem.WGS84));
    assertRefused(
        "coordinateSystem",
        () ->
            new EraGlonassData(1, OptionalInt.empty(), Map.of(), Map.of(), CoordinateSystem.PZ90));
  }

  private static AdditionalData data(String oid, String hex) {
    return AdditionalData.of(oid, HEX.parseHex(hex));
  }
}
