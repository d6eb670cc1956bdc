package ecall.ivs.modem;

import static ecall.ivs.modem.ModemBench.CRASH;
import static ecall.ivs.modem.ModemBench.HEX;
import static org.assertj.core.api.Assertions.assertThat;

import ecall.ivs.line.CallType;
import ecall.ivs.numbers.EmergencyNumbers;
import ecall.ivs.numbers.NetworkSelection;
import ecall.ivs.warnings.PublicWarnings;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/**
 * Any answer is delayed by up to 15 s, split anywhere and mixed with reports. The first dial still
 * goes out, once, with its MSD. {@code -Dmodules=N} tries more modules.
 */
class AnyPaceTest {
  private static final int SLOWEST_MS = 15_000;
  private static final List<String> REPORTS =
      List.of(
          "+CREG: 1",
          "+CEREG: 5,\"1A2B\",\"01C3D4E5\",7",
          "+CFUN: 1",
          "SMS Ready",
          "PB DONE",
          "+CPIN: READY",
          "+CGEV: NW ACT 8,10",
          "$GPGSV,1,1,01,07,45,120,38*4A",
          "+CMT: \"+15550104\",,\"26/12/21\"\r\nERROR",
          "+CMT: \"+15550104\",,\"26/12/21\"\r\n#ECALLEV: 2,1\nOK",
          "NO CARRIER");

  @Test
  void theDialGoesOutOnceWithItsMsd() {
    List<String> failures = new ArrayList<>();
    for (int seed = 0; seed < Integer.getInteger("modules", 1_000); seed++) {
      try {
        call(new SplittableRandom(seed));
      } catch (AssertionError | RuntimeException e) {
        failures.add("seed " + seed + ": " + e);
      }
    }
    assertThat(failures.size()).as("%s", failures.stream().limit(5).toList()).isZero();
  }

  private static void call(SplittableRandom random) {
    ModemBench bench =
        new ModemBench(random.nextBoolean() ? ModemBench.STANDARD : ModemBench.TELIT);
    bench.modem.add(new EmergencyNumbers(List.of()));
    bench.modem.add(new NetworkSelection(null));
    bench.modem.add(new PublicWarnings(warning -> {}));
    int percentSlow = List.of(3, 30, 100).get(random.nextInt(3));
    bench.module.delayMs =
        command -> random.nextInt(100) < percentSlow ? random.nextInt(SLOWEST_MS + 1) : 0;
    bench.module.startsWithRadioOff = random.nextInt(4) == 0;
    bench.module.ignoresEchoOff = random.nextInt(8) == 0;
    bench.module.answers.put("+CNEM", "ERROR");
    bench.module.answers.put("+CRSM", "+CME ERROR: 4");
    bench.module.restart(0, "RDY");
    bench.split = () -> random.nextInt(1, 20);
    bench.module.beforeEachLine =
        () -> random.nextInt(20) == 0 ? "\r\n" + report(random) + "\r\n" : "";
    chatter(bench, random, random.nextBoolean() ? 2_000 : 60_000);

    bench.open().awaitReady(300_000).pass(random.nextInt(2) * random.nextInt(200_000));
    String reply = bench.dial(CRASH);

    assertThat(reply).as("%s", bench.written).isEqualTo("TAKEN");
    assertThat(bench.module.dials).containsExactly(new AwkwardModule.Sent("+CECALL=3", HEX));
    bench.phone.update(CallType.AUTOMATIC, ModemBench.MSD.encode());
    bench.await(300_000, () -> bench.events.contains("updateAnswered TAKEN"));
    assertThat(bench.module.updates).containsExactly(HEX);
    bench.phone.poll();
    bench.await(300_000, () -> bench.events.stream().anyMatch(event -> event.contains("ACTIVE")));
    assertThat(bench.events).filteredOn(event -> event.matches("moduleLost|clearDown.*")).isEmpty();
    assertThat(bench.module.resetsAtMs).isEmpty();
    assertThat(bench.faults).isEmpty();
  }

  private static String report(SplittableRandom random) {
    return REPORTS.get(random.nextInt(REPORTS.size()));
  }

  private static void chatter(ModemBench bench, SplittableRandom random, int longestPauseMs) {
    bench.later(
        random.nextInt(longestPauseMs),
        () -> {
          bench.module.say(report(random));
          chatter(bench, random, longestPauseMs);
        });
  }
}
