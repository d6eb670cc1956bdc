package ecall.ivs.cli.msd;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import ecall.ivs.cli.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MsdCommandTest {
  private static final String HEX =
      "0324101A01C614A2873C52ABA870010010089AF166285C59A4C86408FE29C16C01054010F010";
  private static final byte[] OCTETS = HexFormat.of().parseHex(HEX);
  private static final String JSON = Outcome.of("msd", "decode", "--json", HEX).out().strip();

  @TempDir private Path folder;

  @Test
  void theManualShowsWhatTheCommandsPrint() throws IOException {
    String object = "{\"vin\":\"ECALLEXAMPLE02020\",\"vehicleType\":\"N1\",\"testCall\":true}";
    assertThat(Files.readString(Path.of("../docs/msd.md")))
        .contains(HEX + "\n" + Outcome.of("msd", "decode", HEX).out() + "```")
        .contains(object + "' | ivs msd encode\n" + encode(object).out() + "```");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "AT+CECALL=3,1,38,\"%s\"",
        "at+cecall=3,1,38,%s",
        "+CECALL: 3, 1, 38, \"%s\"",
        "12:00:01 > \"AT+CECALL=0,1,38,\\\"%s\\\"\\r\"",
        "AT+CECALL=3,1,38,\"%s\"<CR>"
      })
  void anMsdIsFoundInAModemLine(String line) {
    assertThat(Outcome.of("msd", "decode", "--json", line.formatted(HEX)))
        .isEqualTo(answered(JSON));
  }

  @Test
  void eachMsdOfAReadResponseIsShown() {
    String response = "+CECALL: 3,1,38,\"" + HEX + "\",1,\"" + HEX + "\"";
    assertThat(Outcome.of("msd", "decode", "--json", response)).isEqualTo(answered(JSON, JSON));
  }

  @Test
  void aModemLineWithoutItsWholeMsdIsRefused() {
    assertRefused(Outcome.of("msd", "decode", "AT+CECALL=3"), "holds no MSD");
    assertRefused(
        Outcome.of("msd", "decode", "AT+CECALL=3,1,76,\"" + HEX + "\""), "76 octets, but 38");
  }

  @Test
  void hexMayComeAsSeveralWordsOrAsBase64() {
    String base64 = Base64.getEncoder().encodeToString(OCTETS);
    assertThat(Outcome.of("msd", "decode", "--json", HEX.substring(0, 8), HEX.substring(8)))
        .isEqualTo(answered(JSON));
    assertThat(Outcome.of("msd", "decode", "--json", "--base64", base64)).isEqualTo(answered(JSON));
    assertRefused(Outcome.of("msd", "decode", "--base64", "A*"), "not valid Base64");
  }

  @Test
  void aFileMayBeBinaryWithPaddingOrText() throws IOException {
    assertThat(decodeFile(Arrays.copyOf(OCTETS, 140))).isEqualTo(answered(JSON));
    assertThat(decodeFile(("# calls\r\n\r\n" + HEX + "\r\n").getBytes(UTF_16)))
        .isEqualTo(answered(JSON));
  }

  @Test
  void aFileThatHoldsNoMsdIsNamed() throws IOException {
    assertRefused(decodeFile(new byte[0]), "input: is empty");
    assertRefused(encode(""), "input: is empty");
    assertRefused(decodeFile(Arrays.copyOf(OCTETS, 15)), "input: vin at bit 37");
    assertRefused(decodeFile(Arrays.copyOf(OCTETS, 70_000)), "not one MSD");
    assertRefused(Outcome.of("msd", "decode", "--file", folder + "/lost"), "lost does not exist");
  }

  @Test
  void aBadLineCostsOnlyItself() throws IOException {
    Outcome run = decodeFile(String.join("\n", HEX, "0324", "zz", HEX).getBytes(UTF_16));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out().lines()).containsExactly(JSON, JSON);
    assertThat(run.err()).contains("line 2: message extended at bit 16", "line 3: 'z'");
  }

  @Test
  void explainingShowsTheFieldsUpToAFault() {
    Outcome run = Outcome.of("msd", "decode", "--explain", HEX.substring(0, 30));
    assertThat(run.out()).containsPattern("20 +8 +messageId +00000001 +1\n");
    assertThat(run.err()).contains("vin at bit 37: cut short");
    assertThat(Outcome.of("msd", "decode", "--explain", "--json", HEX).out())
        .contains(
            "{\"name\":\"direction\",\"bitOffset\":245,\"bits\":\"00101101\",\"value\":\"45\"}");
  }

  @Test
  void objectsMayBeLaidOutInAnyWay() throws IOException {
    String pretty = JSON.replace(",", ",\r\n  ").replace(":{", ":\r\n  {");
    for (String text :
        List.of(
            JSON + "\n" + JSON,
            JSON + JSON,
            "\uFEFF" + pretty + "\n\uFEFF" + pretty,
            "[\n  " + pretty + ",\n  " + pretty + "\n]")) {
      assertThat(encode(text)).isEqualTo(answered(HEX, HEX));
    }
  }

  @Test
  void anObjectCutAnywhereCostsOnlyItself() throws IOException {
    StringBuilder text = new StringBuilder();
    for (int length = 1; length < JSON.length(); length++) {
      text.append(JSON, 0, length).append('\n').append(JSON).append('\n');
    }
    Outcome run = encode(text.toString());
    assertThat(run.out().lines()).hasSize(JSON.length() - 1).containsOnly(HEX);
    assertThat(run.err().lines()).hasSize(JSON.length() - 1);
    assertThat(run.status()).isEqualTo(2);
  }

  @Test
  void eachBadObjectIsReportedByItsFirstLine() throws IOException {
    String huge = "{\"vin\":\"" + "A".repeat(ObjectSplitter.MAX_OBJECT_CHARACTERS) + "\"}";
    Outcome run = encode(String.join("\n", "oops", "{\n\"vin\":\"}\\\"\"\n}", huge, JSON, "{"));
    assertThat(run.out().lines()).containsExactly(HEX);
    assertThat(run.err())
        .contains(
            "line 1: expected a JSON object",
            "line 2: vin: has 2 characters",
            "line 5: the object is over",
            "line 7: the JSON object that starts here is not closed");
  }

  private Outcome decodeFile(byte[] content) throws IOException {
    return Outcome.of(
        "msd",
        "decode",
        "--json",
        "--file",
        Files.write(folder.resolve("input"), content).toString());
  }

  private Outcome encode(String text) throws IOException {
    return Outcome.of(
        "msd", "encode", "--file", Files.writeString(folder.resolve("input"), text).toString());
  }

  private static Outcome answered(String... lines) {
    return new Outcome(0, String.join("\n", lines) + "\n", "");
  }

  private static void assertRefused(Outcome run, String message) {
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains(message);
  }
}
