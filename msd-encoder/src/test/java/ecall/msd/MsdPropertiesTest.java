package ecall.msd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.util.Arrays;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class MsdPropertiesTest {
  @Property(seed = "1", tries = 2000)
  void anyMsdComesBackWithOrWithoutPadding(@ForAll long seed) {
    Msd msd = new Samples(seed).msd();
    byte[] octets = msd.encode();
    assertThat(Msd.decode(octets)).isEqualTo(msd).hasSameHashCodeAs(msd);
    assertThat(Msd.decode(Arrays.copyOf(octets, Msd.MAX_OCTETS))).isEqualTo(msd);
    assertThat(msd.toBuilder().build()).isEqualTo(msd);
  }

  @Property(seed = "2", tries = 100)
  void anMsdCutAnywhereIsRefused(@ForAll long seed) {
    byte[] octets = new Samples(seed).msd().encode();
    for (int length = 0; length < octets.length; length++) {
      byte[] cut = Arrays.copyOf(octets, length);
      assertThatExceptionOfType(MsdFormatException.class)
          .isThrownBy(() -> Msd.decode(cut))
          .withMessageContaining("cut short");
    }
  }

  @Property(seed = "3", tries = 5000)
  void flippedBitsGiveAnMsdOrTheOneException(@ForAll long seed) {
    Samples samples = new Samples(seed);
    byte[] octets =
        samples.rarely() ? Samples.HEX.parseHex(Samples.EXAMPLE_2011) : samples.msd().encode();
    for (int flips = samples.between(1, 4); flips > 0; flips--) {
      octets[samples.between(0, octets.length - 1)] ^= (byte) (1 << samples.between(0, 7));
    }
    MsdFuzzer.fuzzerTestOneInput(octets);
  }

  @Property(seed = "4")
  void typedDataComesBack(@ForAll long seed) {
    EuroNcapIncident incident = new Samples(seed).euroNcap();
    EraGlonassData parts = new Samples(seed).eraGlonass();
    assertThat(EuroNcapIncident.from(incident.toAdditionalData())).contains(incident);
    assertThat(EraGlonassData.from(parts.toAdditionalData())).contains(parts);
  }

  @Property(seed = "5")
  void aPositionSurvivesDegrees(@ForAll long seed) {
    Position position = new Samples(seed).position();
    assertThat(Position.ofDegrees(position.latitude(), position.longitude())).isEqualTo(position);
  }

  @Property(seed = "6")
  void theOffsetToWhereAnOffsetLeadsLeadsThereToo(@ForAll long seed) {
    Samples samples = new Samples(seed);
    Position from = samples.position();
    Position to = from.plus(samples.offset());
    assertThat(from.plus(Offset.between(from, to))).isEqualTo(to);
  }
}
