package ecall.msd;

import static ecall.msd.Samples.EXAMPLE_2011;
import static ecall.msd.Samples.EXAMPLE_2015;
import static ecall.msd.Samples.EXAMPLE_2020;
import static ecall.msd.Samples.HEX;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DecodingTest {
  @Test
  void readsTheExampleOf2020() {
    assertThat(decode(EXAMPLE_2020)).isEqualTo(Samples.example().build());
  }

  @Test
  void readsTheFalseFlagsInTheExampleOf2015() {
    Msd msd = decode(EXAMPLE_2015);
    assertThat(msd.version()).isEqualTo(2);
    assertThat(msd.propulsion()).containsExactly(Propulsion.GASOLINE);
    assertThat(msd.timestamp()).isEqualTo(1_367_878_452);
    assertThat(msd.occupants()).hasValue(2);
  }

  @Test
  void readsTheExampleOf2011AndFollowsItsOffsetsOneFromTheOther() {
    Msd msd = decode(EXAMPLE_2011);
    assertThat(msd.version()).isEqualTo(1);
    assertThat(msd.vin()).hasToString("WM9VDSVDSYA123456");
    assertThat(msd.propulsion()).containsExactly(Propulsion.GASOLINE, Propulsion.ELECTRIC);
    assertThat(msd.position()).contains(new Position(173_881_200, 41_822_520));
    assertThat(msd.recentPositions())
        .containsExactly(
            new Position(173_882_200, 41_821_520), new Position(173_883_200, 41_819_520));
    assertThat(msd.additionalData())
        .contains(AdditionalData.of("1.2.125", HEX.parseHex("30304646")));
  }

  @Test
  void aLaterVehicleTypeIsUnknownAndTheRestIsRead() {
    Msd msd = Msd.decode(exampleWith("vehicleType", "1" + "0000101"));
    assertThat(msd.vehicleType()).isEqualTo(VehicleType.UNKNOWN);
    assertThat(msd.toBuilder().vehicleType(VehicleType.M1).build()).isEqualTo(decode(EXAMPLE_2020));
  }

  @Test
  void extensionAdditionsAreSkipped() {
    // Three additions, of which the second is absent, the first two octets and the third one.
    String additions = "0000010" + "101" + "00000010" + "1".repeat(16) + "00000001" + "10101010";
    byte[] octets =
        exampleWith(
            "propulsion extended",
            "1",
            "propulsion",
            "11" + additions,
            "core extended",
            "1",
            "message extended",
            "1",
            "occupants",
            "00000010" + additions + additions);
    assertThat(Msd.decode(octets)).isEqualTo(decode(EXAMPLE_2020));
  }

  @Test
  void aMeaninglessDirectionDoesNotCostThePosition() {
    Msd msd = Msd.decode(exampleWith("direction", "10110100"));
    assertThat(msd.direction()).isEmpty();
    assertThat(msd.directionOctet()).isEqualTo(180);
    assertThat(msd.position()).isPresent();
    assertThatIllegalArgumentException()
        .isThrownBy(msd::encode)
        .withMessageStartingWith("direction:");
  }

  @Test
  void aPositionOffTheGlobeIsUnknown() {
    Msd msd = Msd.decode(exampleWith("latitudeMas", "0".repeat(32)));
    assertThat(msd.position()).isEmpty();
    assertThat(msd.recentPositions()).isEmpty();
    assertThat(msd.latitudeMas()).isEqualTo(Integer.MIN_VALUE);
    assertThatIllegalArgumentException()
        .isThrownBy(msd::encode)
        .withMessageStartingWith("latitudeMas:");
  }

  @ParameterizedTest
  @CsvSource({
    "'', version, 0",
    "0424101A, version, 0",
    "03808A10, length, 8",
    "03C1, length, 8",
    "0324101A01C614A2873C52ABA87001, vin, 37",
    "0324101AF9C614A2873C52ABA870010010089AF1, vehicleType, 31",
    "0324101A07E614A2873C52ABA870010010089AF1, vin, 37",
    "0323101A01C614A2873C52ABA870010010089AF166285C59A4C86408FE29C16C01054010F010, occupants, 293",
    "0325101A01C614A2873C52ABA870010010089AF166285C59A4C86408FE29C16C01054010F010, length, 8",
    EXAMPLE_2020 + "0001, padding, 312"
  })
  void badBitsAreNamedByFieldAndOffset(String hex, String field, int bitOffset) {
    MsdFormatException e = catchThrowableOfType(MsdFormatException.class, () -> decode(hex));
    assertThat(e.field()).isEqualTo(field);
    assertThat(e.bitOffset()).isEqualTo(bitOffset);
    assertThat(e).hasMessageStartingWith(field + " at bit " + bitOffset + ": ");
  }

  @Test
  void eachCodeOfEachVinCharacterIsTakenOrBlamed() {
    for (int index = 0; index < 17; index++) {
      for (int code = 0; code < 64; code++) {
        String bits = Integer.toBinaryString(64 + code).substring(1);
        byte[] octets =
            exampleWith("vin", "100000".repeat(index) + bits + "011111".repeat(16 - index));
        if (code < 33) {
          assertThat(Msd.decode(octets).encode()).isEqualTo(octets);
        } else {
          assertThat(
                  catchThrowableOfType(MsdFormatException.class, () -> Msd.decode(octets))
                      .bitOffset())
              .isEqualTo(37 + 6 * index);
        }
      }
    }
  }

  @Test
  void anOidThatEndsInsideANumberIsRefused() {
    byte[] octets =
        exampleWith(
            "additionalData present",
            "1",
            "occupants",
            "00000010" + "00000001" + "10000001" + "00000000");
    assertThat(catchThrowableOfType(MsdFormatException.class, () -> Msd.decode(octets)).field())
        .isEqualTo("additionalData.oid");
  }

  @Test
  void explainingGivesEachFieldItsPlaceAndBits() {
    assertThat(exampleFields())
        .startsWith(new WireField("version", 0, "00000011", "3"))
        .contains(new WireField("direction", 245, "00101101", "45"))
        .contains(new WireField("recentN1.lon", 263, "1000001010", "10"))
        .endsWith(new WireField("padding", 301, "000", ""));
  }

  private static Msd decode(String hex) {
    return Msd.decode(HEX.parseHex(hex));
  }

  private static List<WireField> exampleFields() {
    List<WireField> fields = new ArrayList<>();
    Msd.explain(HEX.parseHex(EXAMPLE_2020), fields::add);
    return fields;
  }

  /** The example of 2020 with other bits in some fields, and its length put right. */
  private static byte[] exampleWith(String... namesAndBits) {
    StringBuilder bits = new StringBuilder();
    for (WireField field : exampleFields()) {
      int at = List.of(namesAndBits).indexOf(field.name());
      if (!field.name().equals("padding")) {
        bits.append(at < 0 ? field.bits() : namesAndBits[at + 1]);
      }
    }
    bits.append("0".repeat(-bits.length() & 7));
    byte[] octets = new BigInteger(bits.toString(), 2).toByteArray();
    octets[1] = (byte) (octets.length - 2);
    return octets;
  }
}
