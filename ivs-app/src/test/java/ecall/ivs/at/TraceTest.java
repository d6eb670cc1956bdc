package ecall.ivs.at;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TraceTest {
  private final List<String> lines = new ArrayList<>();
  private final Trace trace = new Trace(-500, lines::add);

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          AT+CECALL=3,1,38,"0324101A01C6"           | AT+CECALL=3,1,38,"***"
          AT%MSD=38,0324101A01C6                    | AT%MSD=38,***
          ATD+441632960123;                         | ATD***;
          ATD112;                                   | ATD112;
          AT#TESTNUM=0,01632960123                  | AT#TESTNUM=0,***
          AT+QICSGP=1,1,"apn",user,secret           | AT+QICSGP=1,1,"***",***,***
          AT+CECALL=?                               | AT+CECALL=?
          ATE0V1Q0                                  | ATE0V1Q0
          +CECALL: 3,1,38,"0324101A01C6"            | +CECALL: 3,1,38,"***"
          +CECALL: (0-3),(1)                        | +CECALL: (0-3),(1)
          +CLCC: 1,1,4,0,0,"+441632960123",145,"Al" | +CLCC: 1,1,4,0,0,"***",***,"***"
          +CREG: 2,1,"1A2B","01C3D4E5",7            | +CREG: 2,1,***
          +CEREG: 5,1A,17,7                         | +CEREG: 5,***
          +CREG: 1,5                                | +CREG: 1,5
          +COPS: 0,2,"26201",7                      | +COPS: 0,2,"***",7
          262011234567890                           | ***
          +ICCID: 8949020000123456789F              | +ICCID: ***
          +CRSM: 144,0,"11F2FF"                     | +CRSM: 144,0,"***"
          $GPGGA,123519,4807.038,N,01131.000,E      | ***
          +QGPSLOC: 061951.0,52.5200,13.4050        | +QGPSLOC: ***,***,***
          +CEER: "CC setup error",34,"no circuit"   | +CEER: "CC setup error",34,"no circuit"
          +CME ERROR: bad "0324101A01C6"            | +CME ERROR: bad "***"
          +CPIN: SIM PIN                            | +CPIN: SIM PIN
          %EVT: PULL,5                              | %EVT: PULL,5
          NO CARRIER                                | NO CARRIER
          """)
  void onlyWhatIsKnownToBeHarmlessIsShown(String line, String shown) {
    receive("\r\n" + line + "\r\n", 0);
    assertThat(lines).containsExactly("0.500 < " + shown);
  }

  @Test
  void aPayloadItsEchoAndATextMessageAreHidden() {
    send("\u001B", 0);
    send("AT#MSDSEND\r", 1);
    receive("\r\n> ", 20);
    send("0324101A\u001A", 20);
    receive("0324", 21);
    receive("101A\r\nOK\r\n\r\n+CMT: \"+1555\"\r\n+NAME: Alice\r\n", 61_500);
    assertThat(lines)
        .containsExactly(
            "0.500 > (ESC)",
            "0.501 > AT#MSDSEND",
            "0.520 < (prompt)",
            "0.520 > *** (Ctrl-Z)",
            "62.000 < ***",
            "62.000 < OK",
            "62.000 < +CMT: \"***\"");
  }

  @Test
  void anyBytesGivePrintableLines() {
    SplittableRandom random = new SplittableRandom(1);
    String[] pieces = {"AT", "+CEER", "+CREG", ":", ",", "\"", "\r\n", "\u001B[2J", "\u009B", "1"};
    for (int i = 0; i < 20_000; i++) {
      receive(pieces[random.nextInt(pieces.length)], i);
    }
    assertThat(lines).hasSizeGreaterThan(1_000).allMatch(line -> line.matches("[ -~]+"));
  }

  private void send(String text, long nowMs) {
    trace.sent(text.getBytes(StandardCharsets.ISO_8859_1), nowMs);
  }

  private void receive(String text, long nowMs) {
    trace.received(text.getBytes(StandardCharsets.ISO_8859_1), text.length(), nowMs);
  }
}
