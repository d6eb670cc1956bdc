package ecall.ivs.numbers;

import ecall.ivs.incident.Mode;
import ecall.ivs.modem.FeatureBench;
import ecall.ivs.modem.SimState;
import ecall.ivs.warnings.PublicWarnings;
import ecall.ivs.warnings.WarningsJson;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.List;
import java.util.Set;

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
      module.failDial().sent().forEach(each -> require(each.matches("\\+[A-Z]+[=?0-9,]+"), each));
    }
    List<EmergencyNumber> inForce = numbers.inForce();
    List<String> digits = inForce.stream().map(EmergencyNumber::number).toList();
    require(digits.contains("112") && Set.copyOf(digits).size() == digits.size(), digits);
    for (EmergencyNumber each : inForce) {
      require(each.number().matches("[0-9]{1,63}"), each);
      require(String.join("", each.urns()).matches("[!-~]*"), each);
    }
    for (String typed : texts) {
      Decision decision = Destination.decide(typed, inForce, Mode.LIVE, SimState.READY);
      if (decision instanceof Decision.Ordinary ordinary) {
        require(ordinary.number().matches("\\+?[0-9]{1,63}"), decision);
      } else if (decision instanceof Decision.Emergency emergency) {
        require(digits.contains(emergency.number()), decision);
      }
    }
  }

  // Jazzer would spend its run on instrumenting an assertion library.
  private static void require(boolean holds, Object found) {
    if (!holds) {
      throw new AssertionError(found);
    }
  }

  private static String hex(String text) {
    return HexFormat.of().formatHex(text.getBytes(StandardCharsets.ISO_8859_1));
  }
}
