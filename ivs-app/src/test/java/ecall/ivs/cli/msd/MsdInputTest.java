package ecall.ivs.cli.msd;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import ecall.ivs.cli.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.HexFormat;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** MSDs inside SIP traces and hex dumps, and broken ones. */
class MsdInputTest {
  private static final String HEX =
      "0324101A01C614A2873C52ABA870010010089AF166285C59A4C86408FE29C16C01054010F010";
  private static final byte[] OCTETS = HexFormat.of().parseHex(HEX);
  private static final String BINARY = new String(OCTETS, ISO_8859_1);
  private static final String JSON = Outcome.of("msd", "decode", "--json", HEX).out();
  private static final String TYPE = "Content-Type: application/EmergencyCallData.eCall.MSD\r\n";
  private static final String HEXDUMP =
      """
      00000000  03 24 10 1a 01 c6 14 a2  87 3c 52 ab a8 70 01 00  |.$.......<R..p..|
      00000010  10 08 9a f1 66 28 5c 59  a4 c8 64 08 fe 29 c1 6c  |....f(\\Y..d..).l|
      00000020  01 05 40 10 f0 10 00 00  00 00 00 00 00 00 00 00  |..@.............|
      00000030  00 00 00 00 00 00 00 00  00 00 00 00 00 00 00 00  |................|
      *
      00000080  00 00 00 00 00 00 00 00  00 00 00 00              |............|
      0000008c
      """;

  @TempDir private Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        HEXDUMP,
        """
        00000000: 0324 101a 01c6 14a2 873c 52ab a870 0100  .$.......<R..p..
        00000010: 1008 9af1 6628 5c59 a4c8 6408 fe29 c16c  ....f(\\Y..d..).l
        00000020: 0105 4010 f010                           abcd
        """,
        """
        0000   03 24 10 1a 01 c6 14 a2 87 3c 52 ab a8 70 01 00   ab cd ef
        0010   10 08 9a f1 66 28 5c 59 a4 c8 64 08 fe 29 c1 6c   ....f(\\Y..d..).l
        0020   01 05 40 10 f0 10                                 ..@...
        """,
        """
        \t0x0000:  0324 101a 01c6 14a2 873c 52ab a870 0100
        \t0x0010:  1008 9af1 6628 5c59 a4c8 6408 fe29 c16c
        \t0x0020:  0105 4010 f010
        """
      })
  void dumpsAreReadAmongPlainLinesAndAsAnArgument(String dump) throws IOException {
    assertThat(decode(dump + dump + HEX + "\n" + dump.replace("\n", "\r\n")))
        .isEqualTo(new Outcome(0, JSON.repeat(4), ""));
    assertThat(Outcome.of("msd", "decode", "--json", dump).out()).isEqualTo(JSON);
  }

  @Test
  void dumpThatCouldBeMisreadIsRefused() throws IOException {
    assertRefused(decode(HEXDUMP.replaceFirst("00000010.*\n", "")), "has no row at offset 10");
    assertRefused(decode("0000000 2403 1a10 c601 a214\n0000008\n"), "hexdump -C");
    assertRefused(decode("00000000  03 24\n*\nffffffff\n"), "over 65536 octets");
  }

  @Test
  void eachMsdOfASipTraceIsShownHoweverItsBodyIsWritten() throws IOException {
    String base64 = Base64.getEncoder().encodeToString(OCTETS);
    String trace =
        "12:00:01 from the vehicle\n"
            + invite(TYPE, BINARY)
            + "SIP/2.0 200 OK\r\nAccept: application/EmergencyCallData.eCall.MSD\r\n\r\n"
            + invite(
                "content-type:\r\n application/emergencyCallData.eCall.MSD+per\r\n",
                BINARY + "\r\n")
            + invite("Content-Transfer-Encoding: base64\r\n" + TYPE, base64)
            + invite(TYPE, HEX).replace("\r\n", "\n")
            + ("INFO sip:psap SIP/2.0\r\nl: 38\r\n" + TYPE + "\r\n" + BINARY + "BYE");
    assertThat(decode(trace)).isEqualTo(new Outcome(0, JSON.repeat(5), ""));
  }

  @Test
  void dumpOfAWholePacketIsRead() throws IOException {
    byte[] packet = ("E\0\4\1headers" + invite(TYPE, BINARY)).getBytes(ISO_8859_1);
    StringBuilder dump = new StringBuilder();
    for (int at = 0; at < packet.length; at += 16) {
      dump.append(HexFormat.of().toHexDigits((short) at)).append("  ");
      HexFormat.ofDelimiter(" ").formatHex(dump, packet, at, Math.min(at + 16, packet.length));
      dump.append('\n');
    }
    assertThat(decode(dump.toString())).isEqualTo(new Outcome(0, JSON, ""));
  }

  @Test
  void inputWithoutAnMsdSaysSo() throws IOException {
    assertRefused(decode("# calls\n\n"), "holds no MSD");
    assertRefused(decode(invite("Content-Type: text/plain\r\n", "hello")), "has no body of the");
    assertRefused(decode(invite(TYPE, ".$.......<R..p..")), "line 9: the MSD's body is neither");
  }

  @Test
  void noDamageToATraceOrADumpGivesMoreThanAMessage() throws IOException {
    Random random = new Random(16);
    for (int i = 0; i < 300; i++) {
      StringBuilder text = new StringBuilder(i % 2 == 0 ? HEXDUMP : invite(TYPE, BINARY));
      int at = random.nextInt(text.length());
      text.replace(at, at + random.nextInt(40), "\n*-0 \r".substring(random.nextInt(7)));
      Outcome run = decode(text.toString());
      assertThat(run.status()).as(text.toString()).isIn(0, 2);
      assertThat(run.status() == 0 ? run.out() : run.err()).isNotEmpty().doesNotContain("bounds");
    }
  }

  @Test
  void brokenAdditionalDataIsRefusedWithAHintAndSalvagedOnRequest() {
    String broken = HEX.replace("0324101A", "0324501A");
    assertRefused(Outcome.of("msd", "decode", broken), "--salvage");
    Outcome run = Outcome.of("msd", "decode", "--json", "--salvage", broken);
    assertThat(run.status()).isZero();
    assertThat(run.out()).startsWith(JSON.replace("}\n", ",\"salvaged\":\"additionalData"));
    assertThat(run.err()).contains("warning: additionalData");
    assertThat(Outcome.of("msd", "decode", HEX.substring(0, 30)).err()).doesNotContain("salvage");
  }

  private static String invite(String headers, String body) {
    return "INVITE urn:service:sos.ecall.automatic SIP/2.0\r\n"
        + "Content-Type: multipart/mixed; boundary=b1\r\n\r\n"
        + "--b1\r\nContent-Type: application/sdp\r\n\r\nv=0\r\n"
        + ("--b1\r\n" + headers + "Content-ID: <1@car.example>\r\n\r\n" + body)
        + "\r\n--b1--\r\n";
  }

  private Outcome decode(String content) throws IOException {
    Path file = Files.writeString(folder.resolve("input"), content, ISO_8859_1);
    return Outcome.of("msd", "decode", "--json", "--file", file.toString());
  }

  private static void assertRefused(Outcome run, String message) {
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains(message);
  }
}
