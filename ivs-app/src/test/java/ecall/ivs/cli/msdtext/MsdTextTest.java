package ecall.ivs.cli.msdtext;

import static ecall.ivs.cli.msdtext.MsdJsonTest.msdWith;
import static org.assertj.core.api.Assertions.assertThat;

import ecall.msd.Msd;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;

class MsdTextTest {
  @Test
  void unknownValuesAreNeverShownAsNumbers() {
    assertThat(MsdText.rows(msdWith("'occupants':255,'testCall':true")))
        .containsEntry("Call", "test, manual")
        .containsEntry("Time", "unknown")
        .containsEntry("Position", "unknown")
        .containsEntry("Heading", "unknown")
        .containsEntry("Occupants", "unknown")
        .doesNotContainKeys("Map", "Earlier (N1)");
  }

  @Test
  void southAndWestAreLettersForPeopleAndSignsInTheLink() {
    assertThat(
            MsdText.rows(
                msdWith("'latitudeMas':-1800000,'longitudeMas':-252000000,'direction':179")))
        .containsEntry("Position", "0.500000 S, 70.000000 W (NOT trusted)")
        .containsEntry("Map", "geo:-0.500000,-70.000000")
        .containsEntry("Heading", "358 degrees (N)")
        .containsEntry("Earlier (N1)", "0.500000 S, 70.000000 W (not moved, or not recorded)");
  }

  @Test
  void anInvalidDirectionIsShownAsSuch() {
    String hex = "0324101A01C614A2873C52ABA870010010089AF166285C59A4C86408FE29C5A401054010F010";
    assertThat(MsdText.rows(Msd.decode(HexFormat.of().parseHex(hex))))
        .containsEntry("Heading", "unknown (the invalid value 180 was sent)");
  }

  @Test
  void typedDataIsSpelledOut() {
    assertThat(MsdText.rows(msdWith("'additionalData':{'oid':'8.1','hex':'0832D28480'}")))
        .containsEntry("Impact", "front")
        .containsEntry("Delta-v", "x -45, y 10 km/h (sensor range 125)");
    String era = "{'crash':{'rear':true,'left':false},'diagnostics':{'sim':false}}";
    assertThat(MsdText.rows(msdWith("'additionalData':{'oid':'1.4.1','eraGlonass':" + era + "}")))
        .containsEntry("Crash", "rear")
        .containsEntry("Unit faults", "none reported");
  }
}
