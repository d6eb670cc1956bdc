package ecall.ivs.cli.bus;

import static org.assertj.core.api.Assertions.assertThat;

import ecall.ivs.cli.Outcome;
import ecall.ivs.cli.bus.SignalSuggestions.Kind;
import ecall.vehicle.dbc.Dbc;
import ecall.vehicle.rule.Input;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SignalsCommandTest {
  private static final String ENGINE =
      "BO_ 9 Engine: 8 ECM\n SG_ DesiredSpeed : 0|16@1+ (1,0) [0|0] \"rpm\" X\n";
  private static final String DBC =
      ENGINE
          + """
          BO_ 1 M1: 8 Body
           SG_ FrtBagDpl : 0|1@1+ (1,0) [0|1] "" X
           SG_ A : 1|1@1+ (1,0) [0|1] "" X
           SG_ B : 2|2@1+ (1,0) [0|3] "" X
           SG_ CollisionWarning : 4|1@1+ (1,0) [0|1] "" X
           SG_ MirrorRecall : 5|1@1+ (1,0) [0|1] "" X
           SG_ eCallBtn : 6|1@1+ (1,0) [0|1] "" X
           SG_ KL15 : 7|1@1+ (1,0) [0|1] "" X
           SG_ DrvSbltAtc : 8|1@1+ (1,0) [0|1] "" X
          BO_ 2 M2: 8 RCM
           SG_ OutputStatus : 0|2@1+ (1,0) [0|3] "" X
           SG_ Checksum : 8|8@1+ (1,0) [0|0] "" X
          CM_ SG_ 1 A "Set once an airbag
          has deployed";
          VAL_ 1 B 0 "Idle" 1 "Front crash" ;
          """;

  @TempDir Path folder;

  private Outcome run(String dbc, String... arguments) throws IOException {
    Path file = Files.writeString(folder.resolve("car.dbc"), dbc);
    Stream<String> fixed = Stream.of("bus", "signals", "--dbc=" + file);
    return Outcome.of(Stream.concat(fixed, Stream.of(arguments)).toArray(String[]::new));
  }

  private static List<String> suggested(Kind kind) {
    return new SignalSuggestions(Dbc.parse("car.dbc", DBC))
        .of(kind).stream().map(Input::name).toList();
  }

  @Test
  void aCrashSignalIsFoundByAbbreviationCommentValueNameOrSender() {
    assertThat(suggested(Kind.CRASH))
        .containsExactlyInAnyOrder("M1.FrtBagDpl", "M1.A", "M1.B", "M2.OutputStatus");
  }

  @Test
  void eachOtherKindHasItsOwnWords() {
    assertThat(suggested(Kind.SOS)).containsExactly("M1.eCallBtn");
    assertThat(suggested(Kind.IGNITION)).containsExactly("M1.KL15");
    assertThat(suggested(Kind.SEAT)).containsExactly("M1.DrvSbltAtc");
  }

  @Test
  void aSearchPrintsOneLineForEachSignalThatHasAllWords() throws IOException {
    assertThat(run(DBC).out().lines()).hasSize(11);
    assertThat(run(DBC, "AIRBAG", "body").out())
        .isEqualTo("M1.A  (1 bit, from Body)  # Set once an airbag has deployed\n");
    assertThat(run(DBC, "front").out()).contains("M1.B ", "1=\"Front crash\"");
  }

  @Test
  void findingNothingIsSaid() throws IOException {
    assertThat(run(DBC, "wiper").err()).contains("has no signal with \"wiper\"");
    assertThat(run(ENGINE, "--suggest").out()).contains("[[bus.crash]]: nothing found");
    assertThat(run(ENGINE, "--suggest").status()).isOne();
    assertThat(run("hello").status()).isEqualTo(2);
  }
}
