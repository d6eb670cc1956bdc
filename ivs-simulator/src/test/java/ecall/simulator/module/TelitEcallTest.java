package ecall.simulator.module;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class TelitEcallTest {
  private final Session at = Session.setUp(Dialect.TELIT);

  @BeforeEach
  void push() {
    at.send("AT#MSDPUSH");
  }

  @Test
  void withoutAPushBeforeEachDialNoMsdIsSent() {
    at.connect("AT+CECALL=3");
    at.send("AT+CHUP");
    at.connect("AT+CECALL=3");

    assertThat(at.psap.inCall()).isTrue();
    assertThat(at.msdsAtPsap()).hasSize(1);
  }

  @Test
  void theStandardFormsAreUnknown() {
    assertThat(at.send("AT+CECALL=?")).containsExactly("+CECALL: (0-3)", "OK");
    assertThat(at.send("AT+CECALL=3,1,1,\"00\"")).containsExactly("ERROR");
    assertThat(at.send("AT+CECN=1")).containsExactly("ERROR");
  }

  @Test
  void theLoadedMsdIsPulledAndAcknowledged() {
    at.send("AT#ECALLURC=2");
    load("0300AB");

    assertThat(at.connect("AT+CECALL=3"))
        .containsExactly(
            "#ECALLEV: 11", "#ECALLEV: 0", "#ECALLEV: 1", "#ECALLEV: 2,0", "#ECALLEV: 12");
    assertThat(at.msdsAtPsap()).containsExactly("0300AB");
  }

  @Test
  void aPullTakesWhatWasLoadedWhenItBegan() {
    load("01");
    at.connect("AT+CECALL=3");
    load("02");
    at.module.requestMsd();
    at.heard();
    load("03");
    at.pass(Ecall.TRANSFER_MS);

    assertThat(at.msdsAtPsap()).containsExactly("01", "02");
  }

  @Test
  void anEscapeOrBadHexLeavesTheLoadedMsd() {
    load("01");
    assertThat(at.raw("AT#MSDSEND\r02\u001b")).endsWith("OK\r\n");
    assertThat(at.raw("AT#MSDSEND\rXY\u001a")).endsWith("+CME ERROR: 50\r\n");
    at.connect("AT+CECALL=3");

    assertThat(at.msdsAtPsap()).containsExactly("01");
  }

  @Test
  void aClearDownAsksForAHangUpAndEndsTheCallIfNoneComes() {
    at.connect("AT+CECALL=3");
    at.module.clearDown();

    assertThat(at.pass(Ecall.TRANSFER_MS)).endsWith("#ECALLEV: 2,1");
    assertThat(at.psap.inCall()).isTrue();
    assertThat(at.pass(Ecall.HANG_UP_WITHIN_MS)).containsExactly("NO CARRIER");
  }

  private void load(String hex) {
    assertThat(at.raw("AT#MSDSEND\r")).isEqualTo("\r\n> ");
    assertThat(at.raw(hex + "\u001a")).isEqualTo("\r\nOK\r\n");
  }
}
