package ecall.ivs.numbers;

import static org.assertj.core.api.Assertions.assertThat;

import ecall.ivs.call.Mode;
import ecall.ivs.modem.FeatureBench;
import ecall.ivs.modem.SimState;
import ecall.ivs.warnings.PublicWarnings;
import ecall.ivs.warnings.WarningsJson;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.List;

/** The Jazzer target for what a module, a SIM or a user can say about numbers and warnings. */
public final class ModuleLinesFuzzer {
  private static final List<String> STARTS =
      List.of("", "+CEN1: 1,", "+CEN2: ", "+CEN3: ", "+CEN4: ", "+CPNERU: ", "+CNEMS1: ");

  private ModuleLinesFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) {
    check(List.of(new String(input, StandardCharsets.ISO_8859_1).split("\n")));
  }

  /** Uses the texts as the SIM's answers, as the values of each report, and as typed. */
  static void check(List<String> texts) {
    EmergencyNumbers numbers = new EmergencyNumbers(EmergencyNumbers.DEFAULT_ALWAYS);
    PublicWarnings warnings = new PublicWarnings(warning -> WarningsJson.of(warning, 0));
    for (var feature : List.of(numbers, warnings, new NetworkSelection(null))) {
      Iterator<String> answers = texts.iterator();
      FeatureBench module = new FeatureBench(feature);
      module.otherwise(
          command ->
              command.startsWith("+CRSM") && answers.hasNext()
                  ? FeatureBench.ok("+CRSM: 144,0," + hex(answers.next()))
                  : FeatureBench.ok());
      module.start(SimState.READY);
      for (String start : STARTS) {
        texts.forEach(text -> module.say(start + text));
      }
      assertThat(module.failDial().sent()).allMatch(each -> each.matches("\\+[A-Z]+[=?0-9,]+"));
    }
    List<EmergencyNumber> inForce = numbers.inForce();
    assertThat(inForce)
        .extracting(EmergencyNumber::number)
        .contains("112")
        .doesNotHaveDuplicates()
        .allMatch(number -> number.matches("[0-9]{1,63}"));
    assertThat(inForce).flatMap(EmergencyNumber::urns).allMatch(urn -> urn.matches("[!-~]+"));
    for (String typed : texts) {
      Decision decision = Destination.decide(typed, inForce, Mode.LIVE, SimState.READY);
      if (decision instanceof Decision.Ordinary ordinary) {
        assertThat(ordinary.number()).matches("\\+?[0-9]{1,63}");
      } else if (decision instanceof Decision.Emergency emergency) {
        assertThat(inForce).extracting(EmergencyNumber::number).contains(emergency.number());
      }
    }
  }

  private static String hex(String text) {
    return HexFormat.of().formatHex(text.getBytes(StandardCharsets.ISO_8859_1));
  }
}
