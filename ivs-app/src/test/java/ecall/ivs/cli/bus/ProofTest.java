package ecall.ivs.cli.bus;

import static org.assertj.core.api.Assertions.assertThat;

import ecall.ivs.cli.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code ivs bus replay --expect 0}, on drives in which the rules could or could not see. */
class ProofTest {
  private static final String DBC =
      """
      BO_ 64 Airbag: 3 X
       SG_ Level : 16|3@1+ (1,0) [0|7] "" X
      BO_ 96 Roof: 1 X
       SG_ Sos : 0|1@1+ (1,0) [0|1] "" X
      BO_ 100 Key: 1 X
       SG_ On : 0|1@1+ (1,0) [0|1] "" X
      """;
  private static final String CRASH = "[[bus.crash]]\n'Airbag.Level' = 5\n";
  private static final String SOS = "[[bus.sos]]\n'Roof.Sos' = 1\n";
  private static final String IGNITION = "[[bus.ignition]]\n'Key.On' = 1\n";
  private static final String CALM = "040#000000";
  private static final String UP = "060#00";
  private static final String ON = "064#01";
  private static final String OFF = "064#00";

  @TempDir Path folder;
  private final StringBuilder log = new StringBuilder();
  private int tenths;

  private void drive(int seconds, String... frames) {
    for (int end = tenths + 10 * seconds; tenths < end; tenths++) {
      for (String frame : frames) {
        log.append("(" + tenths / 10 + "." + tenths % 10 + ") can0 " + frame + "\n");
      }
    }
  }

  private Outcome replay(String rules) throws IOException {
    Files.writeString(folder.resolve("car.dbc"), DBC);
    Path config = Files.writeString(folder.resolve("ivs.toml"), "[bus]\ndbc = 'car.dbc'\n" + rules);
    Path drive = Files.writeString(folder.resolve("drive.log"), log);
    return Outcome.of("bus", "replay", "--expect=0", "--config=" + config, drive.toString());
  }

  private void assertUnproven(String rules, String... reasons) throws IOException {
    Outcome done = replay(rules);
    assertThat(done.status()).isOne();
    assertThat(done.err()).contains(List.of(reasons));
  }

  @Test
  void aDriveWithALongStopPassesOnceTheIgnitionIsKnown() throws IOException {
    drive(20, ON, CALM, UP);
    drive(1, OFF);
    drive(600);
    drive(1, ON);
    drive(20, ON, CALM, UP);
    assertUnproven(CRASH + SOS, "could not see for 94%", "add [[bus.ignition]]");
    Outcome done = replay(CRASH + SOS + IGNITION);
    assertThat(done.status()).as(done.err()).isZero();
    assertThat(done.out()).contains("ignition off").endsWith("No call would have been placed.\n");
  }

  @Test
  void aTenthOfTheTimeMayBeBlindAndNoMore() throws IOException {
    drive(90, CALM);
    drive(11, ON);
    assertThat(replay(CRASH).status()).isZero();
    drive(1, ON);
    assertUnproven(CRASH, "bus.crash at line 3 could not see");
  }

  @Test
  void framesThatAreTooShortOrFailE2eAreBlindTimeThoughTheLastValueIsFresh() throws IOException {
    for (int round = 0; round < 10; round++) {
      drive(1, CALM);
      drive(1, "040#00");
    }
    assertUnproven(CRASH, "could not see for 50%");
    // Profile 1 with data id 0 leaves the CRC of zeros at zero.
    log.replace(0, log.length(), log.toString().replace("#00\n", "#010000\n"));
    String e2e = "[[bus.e2e]]\nmessage = 'Airbag'\nprofile = 1\ndata_id = 0\n";
    assertUnproven(CRASH + e2e, "could not see for 50%");
  }

  @Test
  void anSosRuleThatAlwaysHoldsSeesNoPress() throws IOException {
    drive(10, CALM, "060#01");
    assertUnproven(CRASH + SOS, "bus.sos at line 5 could not see");
  }

  @Test
  void aRecordingOfAParkedCarProvesNothing() throws IOException {
    drive(10, OFF, CALM);
    assertUnproven(CRASH + IGNITION, "never seen on");
  }

  @Test
  void withoutACrashRuleThereIsNothingToProve() throws IOException {
    drive(10, UP);
    assertUnproven(SOS, "no [[bus.crash]] rule");
  }

  @Test
  void aHoldCannotBeJudgedWithoutTimes() throws IOException {
    log.append(("can0 " + CALM + "\ncan0 " + UP + "\n").repeat(50));
    assertThat(replay(CRASH).status()).isZero();
    assertUnproven(CRASH + SOS, "has no times");
  }

  @Test
  void oneLineInAHundredMayBeGarbledBesideACutLastLine() throws IOException {
    drive(5, CALM);
    log.append("noise\n");
    drive(5, CALM);
    log.append("(10.0) can0 04");
    assertThat(replay(CRASH).status()).isZero();
    log.insert(log.indexOf("noise"), "noise\n");
    assertUnproven(CRASH, "garbled");
  }

  @Test
  void aCrcThatIsOnlyInvertedIsNamed() throws IOException {
    drive(10, "040#FF0000");
    String e2e = "[[bus.e2e]]\nmessage = 'Airbag'\nprofile = 1\ndata_id = 0\n";
    assertUnproven(CRASH + e2e, "invert_crc = true");
    assertThat(replay(CRASH + e2e + "invert_crc = true\n").status()).isZero();
  }
}
