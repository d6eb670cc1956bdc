package ecall.ivs.config;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SetupCommandTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "AT+CLVL=5",
        " at +qdai=1,0,0,4",
        "#DVI=1,2,1;#CAP=2",
        "AT^SAIC=3,1,1",
        "AT+QCFG=\"ims\",1",
        "AT+CGDCONT=1,\"IP\",\"data.example\"",
        "AT#ECALLURC=2",
        "AT+QGPS=1",
        "AT$GPSP=1",
        "ATL3M1&D0E0S0=0"
      })
  void audioAndReceiverSettingsPass(String line) {
    assertThat(objection(line)).isNull();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "D112;",
        "d 1 1 2;",
        "DL",
        "A",
        "H",
        "Z",
        "&F",
        "S0=1",
        "S0=01",
        "S3=1",
        "Q1",
        "V0",
        "+CECALL=3",
        "+c ecall = 2",
        "+QECALL=1",
        "#EMRGD=0",
        "+CDV112",
        "+CHUP",
        "+CPIN=\"1\"",
        "+CLCK=\"SC\",0,\"1\"",
        "+CSIM=10,\"00\"",
        "+CFUN=1,1",
        "+CFUN4",
        "#REBOOT",
        "+QPOWD",
        "^SMSO",
        "+CECN?",
        "+COPS=2"
      })
  void whatCouldDialAnswerUnlockOrRestartIsRefusedAlsoInAChain(String command) {
    for (String before : List.of("", "AT", "atL1", "AT+CLVL=5;", "+X=\"a\"; ", "+X=1 AT", "ATAT")) {
      assertThat(objection(before + command)).as(before + command).isNotNull();
      assertThat(objection(before + command + ";+CLVL=5")).isNotNull();
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "AT",
        "A/",
        "+++",
        "+X\rATD112;",
        "+X\b\bD1",
        "+X=\"é\"",
        "+X=\"a",
        "+X=\";D1\""
      })
  void whatIsNotOneClearLineIsRefused(String line) {
    assertThat(objection(line)).isNotNull();
  }

  private static String objection(String written) {
    return SetupCommand.objection(SetupCommand.withoutPrefix(written), SetupCommand.Use.SETUP);
  }
}
