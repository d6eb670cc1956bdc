package ecall.simulator.module;

import static org.assertj.core.api.Assertions.assertThat;

import ecall.simulator.module.Dial.Kind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StandardEcallTest {
  private static final String DIAL = "AT+CECALL=3,1,3,\"0300AB\"";

  private final Session at = Session.setUp(Dialect.STANDARD);

  @Test
  void theTestFormsListWhatIsSupported() {
    assertThat(at.send("AT+CECALL=?")).containsExactly("+CECALL: (0-3),(1)", "OK");
    assertThat(at.send("AT+CECN=?")).containsExactly("+CECN: (0,1)", "OK");
  }

  @Test
  void cecnIsReadBackAndOffWhenItsValueIsLeftOut() {
    assertThat(at.send("AT+CECN=1;+CECN?;+CECN=;+CECN?"))
        .containsExactly("+CECN: 1", "+CECN: 0", "OK");
    assertThat(at.send("AT+CECN=2")).containsExactly("+CME ERROR: 50");
  }

  @ParameterizedTest
  @CsvSource({"0,TEST", "1,RECONFIGURATION", "2,MANUAL", "3,AUTOMATIC"})
  void eachTypeReachesThePsapWithItsMsd(int type, Kind kind) {
    at.connect("AT+CECALL=" + type + ",1,3,\"0300ab\"");

    assertThat(at.psap.calls().get(0).dial().kind()).isEqualTo(kind);
    assertThat(at.msdsAtPsap()).containsExactly("0300AB");
  }

  @Test
  void theReadFormShowsTheEcallUntilItEnds() {
    assertThat(at.send("AT+CECALL?")).containsExactly("+CECALL: ", "OK");
    at.connect(DIAL);
    assertThat(at.send("AT+CECALL?")).containsExactly("+CECALL: 3,1,3,\"0300AB\"", "OK");
    at.send("AT+CHUP");
    assertThat(at.send("AT+CECALL?")).containsExactly("+CECALL: ", "OK");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "4",
        "3,1",
        "3,2,1,\"00\"",
        "3,1,2,\"00\"",
        "3,1,1,\"0G\"",
        "3,1,1,\"000\"",
        "3,1,0,\"\"",
        "3,1,1,\"00\",1"
      })
  void badParametersPlaceNoCall(String parameters) {
    assertThat(at.send("AT+CECALL=" + parameters)).containsExactly("+CME ERROR: 50");
    assertThat(at.send("AT+CLCC")).containsExactly("OK");
  }

  @Test
  void anMsdHasAtMost140Octets() {
    assertThat(at.send("AT+CECALL=3,1,141,\"" + "00".repeat(141) + "\"")).doesNotContain("OK");
    assertThat(at.send("AT+CECALL=3,1,140,\"" + "00".repeat(140) + "\"")).containsExactly("OK");
  }

  @Test
  void duringACallTheSameCommandIsTheUpdate() {
    at.send("AT+CECN=1");
    at.connect(DIAL);

    at.module.requestMsd();
    assertThat(at.heard()).containsExactly("+CECN: 1");
    at.connect("AT+CECALL=3,1,1,\"02\"");

    assertThat(at.psap.calls()).hasSize(1);
    assertThat(at.msdsAtPsap()).containsExactly("0300AB", "02");
  }

  @Test
  void withoutNotificationsTheModuleRepeatsTheLastMsd() {
    at.connect(DIAL);
    at.module.requestMsd();

    assertThat(at.pass(Ecall.TRANSFER_MS)).isEmpty();
    assertThat(at.msdsAtPsap()).containsExactly("0300AB", "0300AB");
  }

  @Test
  void aModuleThatWasGivenNoMsdProvidesItsOwnAndSaysSo() {
    at.send("AT+CECN=1");
    at.connect("AT+CECALL=2");
    at.module.requestMsd();

    assertThat(at.pass(Ecall.TRANSFER_MS)).containsExactly("+CECN: 0");
    assertThat(at.psap.msds()).extracting(each -> each.msd().messageId()).containsExactly(1, 2);
    assertThat(at.psap.msds().get(0).msd().automatic()).isFalse();
  }

  @Test
  void anMsdOnItsWayIsLostWithTheCall() {
    at.send(DIAL);
    at.pass(Calls.ANSWER_AFTER_MS);
    at.module.dropCall();
    at.connect("ATD112;");

    assertThat(at.msdsAtPsap()).isEmpty();
  }
}
