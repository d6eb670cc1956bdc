package ecall.simulator.module;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ecall.simulator.network.Country;
import ecall.simulator.network.Sim;
import ecall.simulator.psap.Call;
import ecall.simulator.timeline.Impossible;
import org.junit.jupiter.api.Test;

class CallsTest {
  private final Session at = Session.setUp(Dialect.STANDARD);

  @Test
  void okMeansAcceptedAndClccTellsTheRest() {
    assertThat(at.send("AT+CECALL=3;+CLCC")).containsExactly("+CLCC: 1,0,2,0,0,\"112\",129", "OK");
    at.pass(Calls.ALERTING_AFTER_MS);
    assertThat(at.send("AT+CLCC")).startsWith("+CLCC: 1,0,3,0,0,\"112\",129");
    at.pass(Calls.ANSWER_AFTER_MS);
    assertThat(at.send("AT+CLCC")).startsWith("+CLCC: 1,0,0,0,0,\"112\",129");
  }

  @Test
  void ceerTellsAClearDownFromADrop() {
    at.connect("AT+CECALL=3");
    at.module.clearDown();
    assertThat(at.send("AT+CEER"))
        .containsExactly("NO CARRIER", "+CEER: \"CC\",16,\"Normal call clearing\"", "OK");

    at.connect("AT+CECALL=3");
    at.module.setCoverage(false);
    assertThat(at.send("AT+CEER")).contains("NO CARRIER", "+CEER: \"CC\",41,\"Temporary failure\"");
  }

  @Test
  void withoutCoverageADialIsTakenAndNeverRings() {
    at.module.setCoverage(false);

    assertThat(at.send("AT+CECALL=3")).containsExactly("OK");
    assertThat(at.pass(Calls.GIVE_UP_AFTER_MS)).containsExactly("NO CARRIER");
    assertThat(at.psap.calls()).isEmpty();
  }

  @Test
  void withoutAUsableSimOnlyEmergencyCallsGoOut() {
    at.module.setSim(Sim.LOCKED);
    assertThat(at.send("AT+CECALL=0")).containsExactly("+CPIN: SIM PIN", "+CME ERROR: 11");
    at.module.setSim(Sim.ABSENT);
    assertThat(at.send("ATD5550100;")).endsWith("+CME ERROR: 10");

    at.connect("ATD999;");
    at.module.setSim(Sim.LOCKED);

    assertThat(at.psap.inCall()).isTrue();
  }

  @Test
  void whatIsAnEmergencyNumberDependsOnTheCountry() {
    at.connect("ATD144;");
    at.module.enter(Country.AUSTRIA);
    at.connect("ATD144;");

    assertThat(at.psap.calls())
        .extracting(call -> call.dial().label())
        .containsExactly("Ordinary call to 144", "Emergency call to 144");
  }

  @Test
  void withTheRadioOffNothingIsDialled() {
    at.send("AT+CFUN=4");
    assertThat(at.send("AT+CFUN?;+CECALL=3")).containsExactly("+CFUN: 4", "+CME ERROR: 3");
    assertThat(at.send("AT+CFUN=1")).containsExactly("OK");
    assertThat(at.send("AT+CECALL=3")).containsExactly("OK");
  }

  @Test
  void aCallBackRingsUntilItIsAnswered() {
    at.module.callBack();
    assertThat(at.pass(Calls.RING_EVERY_MS)).containsExactly("RING", "RING");
    assertThat(at.send("AT+CLCC")).startsWith("+CLCC: 1,1,4,0,0,\"\",129");

    assertThat(at.send("ATA")).containsExactly("OK");

    assertThat(at.pass(60_000)).isEmpty();
    assertThat(at.psap.inCall()).isTrue();
  }

  @Test
  void aCallBackThatNobodyAnswersIsGivenUp() {
    at.send("AT+CRC=1");
    at.module.callBack();

    assertThat(at.pass(60_000)).startsWith("+CRING: VOICE").endsWith("NO CARRIER");
    assertThat(at.send("ATA")).containsExactly("NO CARRIER");
    assertThat(at.psap.calls()).extracting(Call::ending).containsExactly(Ending.UNANSWERED);
  }

  @Test
  void aRestartDropsTheCallWithoutAWord() {
    at.connect("AT+CECALL=3");
    at.module.restart();

    assertThat(at.heard()).isEmpty();
    assertThat(at.psap.calls()).extracting(Call::ending).containsExactly(Ending.DROPPED);
  }

  @Test
  void whatCannotHappenIsRefusedWithItsReason() {
    assertThatThrownBy(at.module::clearDown).hasMessage("No call is connected.");
    assertThatThrownBy(at.module::dropCall).isInstanceOf(Impossible.class);
    at.module.setSim(Sim.ABSENT);
    assertThatThrownBy(at.module::callBack).hasMessageContaining("not registered");
  }
}
