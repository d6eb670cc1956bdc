package ecall.simulator.rules;

import static org.assertj.core.api.Assertions.assertThat;

import ecall.simulator.bench.Van;
import ecall.simulator.car.Cabin;
import ecall.simulator.car.Frame;
import ecall.simulator.car.Impact;
import ecall.simulator.car.Wiring;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RuleWiringTest {
  private static final List<Boolean> BOTH_BELTS = List.of(true, true);

  @TempDir private Path folder;

  @Test
  void eachPageOfAMultiplexedMessageGetsAFrameWithTheSignalsThatAllPagesShare() throws IOException {
    Wiring van = Van.read(folder, toml -> toml).wiring();

    List<String> frames = lines(van, new Cabin(Impact.FRONT, false, List.of(true, false)));

    // The CRC and the counter; Powered and the page; then nothing, -35 g, a seat at 2, and a seat
    // at 1.
    assertThat(frames)
        .map(frame -> frame.replaceFirst("^18FEF1FE#.{6}", ""))
        .containsExactlyInAnyOrder(
            "0400000000",
            "05EA200000",
            "0602000000",
            "0701000000",
            "12C##000000000000000000000000010000000");
    assertThat(van.seats()).containsExactly("Seat1", "Seat2");
  }

  @Test
  void aButtonOnTheBusIsPressedByItsValueAndAWiredOneLeavesTheBusAlone() throws IOException {
    Cabin pressed = new Cabin(null, true, BOTH_BELTS);
    String wired = "[button]\ndevice = \"key\"\nkey_code = 1\n";

    assertThat(lines(Van.read(folder, toml -> toml).wiring(), pressed))
        .anyMatch(frame -> frame.startsWith("12C##00A"));
    assertThat(lines(Van.read(folder, toml -> toml + wired).wiring(), pressed))
        .noneMatch(frame -> frame.startsWith("12C##00A"));
  }

  @Test
  void aRuleThatHoldsOnZerosIsKeptFromHoldingAtRest() throws IOException {
    Wiring van = Van.read(folder, toml -> toml.replace("= \"Down\"", "= [0, 1, 2]")).wiring();

    assertThat(lines(van, new Cabin(null, false, BOTH_BELTS)))
        .anyMatch(frame -> frame.startsWith("12C##003"));
  }

  @Test
  void aCrashThatWouldAlsoPressTheButtonCannotBeShown() throws IOException {
    Wiring van =
        Van.read(
                folder,
                toml -> toml.replace("\"Service.Button\" = \"Down\"", "\"Safety.Powered\" = 1"))
            .wiring();

    assertThat(van.hasCrash()).isFalse();
    assertThat(van.hasSos()).isTrue();
  }

  @Test
  void theIgnitionIsSwitchedByItsRule() throws IOException {
    assertThat(Van.read(folder, toml -> toml).wiring().hasIgnition()).isFalse();
    String rule = "[[bus.ignition]]\n\"Service.Button\" = 3\n";
    Wiring van = Van.read(folder, toml -> toml + rule).wiring();

    assertThat(lines(van, new Cabin(null, false, BOTH_BELTS, true)))
        .anyMatch(frame -> frame.startsWith("12C##003"));
    assertThat(lines(van, new Cabin(null, false, BOTH_BELTS, false)))
        .anyMatch(frame -> frame.startsWith("12C##000"));
  }

  private static List<String> lines(Wiring wiring, Cabin cabin) {
    return wiring.frames(cabin).stream().map(Frame::toString).toList();
  }
}
