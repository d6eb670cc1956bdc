package ecall.ivs.fleet;

import static org.assertj.core.api.Assertions.assertThat;

import ecall.ivs.call.Step;
import ecall.ivs.fleet.v1.Event;
import ecall.ivs.fleet.v1.MsdFields;
import ecall.msd.Msd;
import ecall.msd.VehicleType;
import ecall.msd.Vin;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Locale;
import org.junit.jupiter.api.Test;

class PayloadsTest {
  @Test
  void theStandardsExampleIsDecoded() {
    MsdFields msd = Samples.numbered(Samples.CRASH.get(2), 1).getMsdSent().getFields();

    assertThat(msd.getVin()).isEqualTo("ECALLEXAMPLE02020");
    assertThat(msd.getVehicleType()).isEqualTo("M1");
    assertThat(msd.getPropulsionList()).containsExactly("gasoline", "electric");
    assertThat(msd.getTimestamp()).isEqualTo(1_579_992_331);
    assertThat(msd.getPosition().getLatitudeMas()).isEqualTo(187_996_428);
    assertThat(msd.getDirectionDegrees()).isEqualTo(90);
    assertThat(msd.getRecentPositionsList())
        .map(MsdFields.Position::getLongitudeMas)
        .containsExactly(18_860_320, 18_863_320);
    assertThat(msd.getOccupants()).isEqualTo(2);
  }

  @Test
  void whatIsUnknownIsLeftOut() {
    byte[] bare =
        Msd.builder().vin(Vin.of("ECALLEXAMPLE02020")).vehicleType(VehicleType.N1).build().encode();
    MsdFields msd = Samples.numbered(new Step.MsdSent(bare), 1).getMsdSent().getFields();

    assertThat(
            new boolean[] {
              msd.hasPosition(), msd.hasTimestamp(), msd.hasDirectionDegrees(), msd.hasOccupants()
            })
        .containsOnly(false);
    assertThat(Samples.numbered(new Step.Ended(Step.Ending.DROPPED, -1), 1).getEnded().hasCause())
        .isFalse();
  }

  @Test
  void octetsThatDoNotDecodeStillGoOut() {
    Event event = Samples.numbered(new Step.MsdSent(new byte[] {9, 0, 9}), 1);
    assertThat(event.getMsdSent().getOctets().toByteArray()).containsExactly(9, 0, 9);
    assertThat(event.getMsdSent().hasFields()).isFalse();
  }

  @Test
  void everyKindOfStepHasItsMessage() {
    var names =
        Arrays.stream(Event.StepCase.values()).map(step -> step.name().replace("_", "")).toList();
    assertThat(Step.class.getPermittedSubclasses())
        .allSatisfy(
            step -> assertThat(names).contains(step.getSimpleName().toUpperCase(Locale.ROOT)));
  }

  @Test
  void theWireFormatOfTheFirstReleaseStands() {
    assertThat(HexFormat.of().formatHex(Samples.numbered(Samples.CRASH.get(4), 5).toByteArray()))
        .isEqualTo(
            "09cdab000000000000"
                + "1005"
                + "19029a417c0000ed5e"
                + "20f8e586f7fd2d"
                + "2802"
                + "ba010408011010");
  }
}
