package ecall.simulator.module;

import static org.assertj.core.api.Assertions.assertThat;

import ecall.simulator.at.Interpreter;
import ecall.simulator.network.Sim;
import org.junit.jupiter.api.Test;

class FramingTest {
  private final Session at = Session.fresh(Dialect.STANDARD);

  @Test
  void echoIsOnUntilItIsTurnedOff() {
    assertThat(at.raw("ATE0\r")).isEqualTo("ATE0\r\r\nOK\r\n");
    assertThat(at.raw("AT\r")).isEqualTo("\r\nOK\r\n");
  }

  @Test
  void aLineMayComeInAnySplitAndCaseAndHoldSeveralCommands() {
    at.send("ATE0");
    assertThat(at.raw("\na")).isEmpty();
    assertThat(at.raw("t v1 q0 s0=0 +cecn = 1;+ce")).isEmpty();
    assertThat(at.send("cn?;+csq")).containsExactly("+CECN: 1", "+CSQ: 22,0", "OK");
  }

  @Test
  void numericResultCodesEndInACarriageReturnAlone() {
    at.send("ATE0");
    assertThat(at.raw("ATV0\r")).isEqualTo("0\r");
    assertThat(at.raw("AT+NOSUCH\r")).isEqualTo("4\r");
    assertThat(at.raw("AT+CSQ\r")).isEqualTo("+CSQ: 22,0\r\n0\r");
    at.module.callBack();
    assertThat(at.raw("")).isEqualTo("2\r");
  }

  @Test
  void errorsAreSpelledAsCmeeAsks() {
    at.module.setSim(Sim.ABSENT);
    at.send("ATE0");
    assertThat(at.send("AT+CPIN?")).containsExactly("ERROR");
    assertThat(at.send("AT+CMEE=1;+CPIN?")).containsExactly("+CME ERROR: 10");
    assertThat(at.send("AT+CMEE=2;+CPIN?")).containsExactly("+CME ERROR: SIM not inserted");
  }

  @Test
  void aLineOverTheLimitIsRefusedWhole() {
    at.send("ATE0");
    String longest = "ATD112;" + " ".repeat(Interpreter.MAX_LINE_CHARS - 7);
    assertThat(at.send(longest + " ")).containsExactly("ERROR");
    assertThat(at.send(longest)).containsExactly("OK");
  }

  @Test
  void aRestartIsSilentThenShowsABannerAndHasForgottenItsSettings() {
    at.send("ATE0+CECN=1");
    assertThat(at.send("AT+CFUN=1,1")).containsExactly("OK");
    assertThat(at.send("AT")).isEmpty();
    assertThat(at.pass(CellularModule.BOOT_MS)).containsExactly("RDY");
    assertThat(at.send("AT+CECN?")).containsExactly("AT+CECN?", "+CECN: 0", "OK");
  }

  @Test
  void linesCanBeAcceptedOrRefusedWhateverTheyMean() {
    at.send("ATE0");
    at.module.accept("AT+QDAI=3");
    at.module.refuse("AT+CECALL");
    assertThat(at.send("at+qdai=3")).containsExactly("OK");
    assertThat(at.send("AT+CECALL=3")).containsExactly("ERROR");
  }
}
