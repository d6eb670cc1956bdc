package ecall.msd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SalvageTest {
  private static MsdBuilder core(int version) {
    return Msd.builder()
        .version(version)
        .vin(Vin.of("ECALLEXAMPLE02020"))
        .vehicleType(VehicleType.M1)
        .position(Position.ofDegrees(48.5, 11.25), true)
        .occupants(2);
  }

  private static byte[] withData(int version) {
    byte[] data = new byte[20];
    Arrays.fill(data, (byte) 0x5A);
    return core(version).additionalData(new AdditionalData(new byte[] {9}, data)).build().encode();
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3})
  void cutAnywhereInTheAdditionalDataCostsOnlyThat(int version) {
    Msd expected = core(version).build();
    byte[] whole = withData(version);
    for (int length = expected.encode().length; length < whole.length; length++) {
      SalvagedMsd salvaged = Msd.salvage(Arrays.copyOf(whole, length));
      assertThat(salvaged.msd()).isEqualTo(expected);
      assertThat(salvaged.fault()).isPresent();
    }
  }

  @Test
  void soundMsdKeepsItsAdditionalData() {
    SalvagedMsd salvaged = Msd.salvage(withData(3));
    assertThat(salvaged.msd().additionalData()).isPresent();
    assertThat(salvaged.fault()).isEmpty();
  }

  @Test
  void faultBeforeTheAdditionalDataIsStillRefused() {
    byte[] cut = Arrays.copyOf(withData(3), 28);
    assertThatExceptionOfType(MsdFormatException.class).isThrownBy(() -> Msd.salvage(cut));
    byte[] understated = withData(3);
    understated[1] = 26;
    assertThatExceptionOfType(MsdFormatException.class).isThrownBy(() -> Msd.salvage(understated));
  }
}
