package ecall.vehicle.dbc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.entry;

import ecall.vehicle.can.Frames;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DbcTest {
  private static final String AIRBAG =
      "BO_ 64 Airbag: 8 X\n SG_ Level : 0|3@1+ (1,0) [0|7] \"\" X\n";
  private static final String NAMES = "VAL_ 64 Level 5 \"Severe\" ;\n";

  private static Dbc dbc(String text) {
    return Dbc.parse("car.dbc", text);
  }

  private static Signal signal(Dbc dbc, String message, String name) {
    return dbc.named(message).get(0).signal(name).orElseThrow();
  }

  private static List<String> present(Message message, String frame) {
    return message.signals().stream()
        .filter(signal -> signal.presentIn(Frames.of(frame)))
        .map(Signal::name)
        .toList();
  }

  @Test
  void gathersWhatTheFileSaysAboutAMessage() {
    Dbc dbc = dbc(DbcFuzzer.SOUND);
    Message body = dbc.named("Body").get(0);
    assertThat(dbc.flaws()).isEmpty();
    assertThat(body.id()).isEqualTo(0x100);
    assertThat(body.extended()).isTrue();
    assertThat(body.cycleTime()).isEqualTo(Duration.ofMillis(100));
    assertThat(signal(dbc, "Body", "Page").valueNames()).containsEntry(1L, "On");
    assertThat(signal(dbc, "Body", "Door").valueNames()).containsEntry(-1L, "Ajar");
    Signal load = signal(dbc, "Body", "Load");
    assertThat(load.name()).isEqualTo("LoadOnTheAxle");
    assertThat(load.physical(load.raw(Frames.of("100#000000000000C03F")))).isEqualTo(1.5);
  }

  @Test
  void nestedMultiplexersSelectByTheirRanges() {
    Message body = dbc(DbcFuzzer.SOUND).named("Body").get(0);
    assertThat(present(body, "100#000000")).containsExactly("Page");
    assertThat(present(body, "100#050000")).containsExactly("Page", "Sub", "Door");
    assertThat(present(body, "100#090000")).containsExactly("Page", "Sub");
    assertThat(present(body, "100#0D0000")).containsExactly("Page", "Sub", "Door");
    assertThat(present(body, "100#0D00")).containsExactly("Page", "Sub");
  }

  @Test
  void writingASignalSetsItsMultiplexers() {
    byte[] data = new byte[3];
    signal(dbc(DbcFuzzer.SOUND), "Body", "Door").write(-1, data);
    assertThat(data).containsExactly(0x01, 0xFF, 0xF0);
  }

  @Test
  void anExtendedIdMatchesWithOrWithoutBit31AndUnderAMask() {
    Dbc dbc = dbc("BO_ 2147483712 Low: 8 X\nBO_ 419361024 4Wheel: 8 X\n" + AIRBAG);
    MessageTable table = dbc.table(0x03FFFF00);
    assertThat(table.of(Frames.of("040#")).map(Message::name)).hasValue("Airbag");
    assertThat(table.of(Frames.of("00000040#")).map(Message::name)).hasValue("Low");
    assertThat(table.of(Frames.of("0CFEF127#")).map(Message::name)).hasValue("4Wheel");
    assertThat(table.of(Frames.of("041#"))).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "CM_ BO_ 64 \"says;\nBO_ 64 Airbag: 1 X\nVAL_ 64 Level 1 \\\"No\\\";\nand ends\";",
        "CM_ BO_ 64 \"no semicolon\"",
        "CM_ BO_ 64 \"never closed;",
        "CM_ BO_ 64 \"a 5\" screen\";",
        "CM_ BO_ 64 \"a \"quoted\" word\nand a \"second\" line\";",
        "CM_ BO_ 64 \"C:\\\";",
        "NS_ :\n\tVAL_\n\tBO_TX_BU_\n\tSG_MUL_VAL_ \n\tBA_",
        "VAL_ Environment 0 \"Off\";",
        "VAL_ 64 Deleted 0 \"Off\";",
        "BO_ 3221225472 VECTOR__INDEPENDENT_SIG_MSG: 0 X\n SG_ Level : 0|0@1+ (1,0) [0|0] \"\" X"
      })
  void anOddityHidesNothingAndAddsNothing(String oddity) {
    Dbc dbc = dbc(AIRBAG + oddity + "\n" + NAMES + "CM_ \"the end\";\n");
    assertThat(dbc.messageNames()).containsExactly("Airbag");
    assertThat(signal(dbc, "Airbag", "Level").valueNames()).containsExactly(entry(5L, "Severe"));
    assertThat(dbc.flaws()).isEmpty();
  }

  @Test
  void valueNamesMayBeWrappedAndLackTheirSemicolon() {
    Dbc dbc = dbc(AIRBAG + "VAL_ 64 Level 0 \"a; b\"\n  1 \"c \\\"d\\\"\"\nBO_ 1 Next: 8 X\n");
    assertThat(signal(dbc, "Airbag", "Level").valueNames())
        .containsExactly(entry(0L, "a; b"), entry(1L, "c \"d\""));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      quoteCharacter = '`',
      value = {
        "SG_ Bad : 8|65@1+ (1,0) [0|0] \"\" X ! Bad: the length in bits is above 64",
        "SG_ Bad : 8|8@1 (1,0) [0|0] \"\" X ! Bad: expected '+' or '-', found '('",
        "SG_ Bad : 8|8@1+ (1,0) [0|0] \"km X ! Bad: a string has no closing quote",
        "SG_ Bad : 8| ! Bad: expected the length in bits, found the end",
        "SG_ Bad m1 : 8|8@1+ (1,0) ! Bad: it is multiplexed, but its message has no multiplexer",
        "SG Bad : 8|8@1+ (1,0) ! expected a line that starts with SG_ or BO_",
        "BO_ 65 Bad 8 X ! Bad: expected ':', found '8'",
        "BO_ 1073741825 Bad: 8 X ! Bad: the id 1073741825 has more than 29 bits"
      })
  void aFlawNamesItsLineAndCostsNothingElse(String line, String problem) {
    Dbc dbc = dbc("CM_ \"two\nlines\";\n" + AIRBAG + line + "\n" + NAMES);
    assertThat(dbc.flaws()).map(Flaw::toString).containsExactly("car.dbc:5: " + problem);
    assertThat(dbc.named("Airbag").get(0).signals()).map(Signal::name).containsExactly("Level");
    assertThat(signal(dbc, "Airbag", "Level").valueNames()).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        " SG_ Level : 8|3@1+ (1,0) [0|7] \"\" X",
        "SIG_VALTYPE_ 64 Level : 1;",
        "SG_MUL_VAL_ 64 Level Level 0-1;",
        "SG_MUL_VAL_ 64 Level Missing 0-1;",
        "SG_MUL_VAL_ 64 Level Page one;"
      })
  void aSignalWhoseMeaningIsInDoubtIsLeftOut(String line) {
    Message airbag = dbc(AIRBAG + line).named("Airbag").get(0);
    assertThat(airbag.signals()).isEmpty();
    assertThat(airbag.flaws()).map(Flaw::subject).containsExactly("Level");
  }

  @ParameterizedTest
  @ValueSource(strings = {"BO_ x65", "BO_65", "BO 65"})
  void theSignalsOfABrokenMessageDoNotJoinTheOneBefore(String start) {
    Dbc dbc = dbc(AIRBAG + start + " Bad: 8 X\n SG_ Stray : 8|1@1+ (1,0) [0|1] \"\" X\n");
    assertThat(dbc.named("Airbag").get(0).signal("Stray")).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "windows-1252"})
  void everyEncodingReadsTheSame(String charset, @TempDir Path folder) throws IOException {
    String text = (AIRBAG + "VAL_ 64 Level 5 \"ausgelöst €\" ;\n").replace("\n", "\r\n");
    Path file = Files.write(folder.resolve("car.dbc"), text.getBytes(Charset.forName(charset)));
    assertThat(signal(Dbc.read(file), "Airbag", "Level").valueNames()).containsValue("ausgelöst €");
  }

  @Test
  void anotherKindOfFileIsRefusedButADbcWithoutMessagesIsNot(@TempDir Path folder)
      throws IOException {
    Path log = Files.writeString(folder.resolve("drive.log"), "(1.0) can0 040#00\n");
    assertThatIOException().isThrownBy(() -> Dbc.read(log)).withMessageContaining("not a DBC file");
    assertThat(Dbc.read(Files.writeString(log, "BU_: Gateway\n")).messages()).isEmpty();
  }

  @Property(tries = 500, seed = "1")
  void noDamageToAnotherMessageChangesThisOne(
      @ForAll @IntRange(max = 600) int at,
      @ForAll @IntRange(max = 20) int cut,
      @ForAll @StringLength(max = 6) @Chars({'"', '\\', ';', '\n', ' ', 'x', '9', '|'})
          String put) {
    StringBuilder other = new StringBuilder(DbcFuzzer.SOUND);
    int from = at % other.length();
    other.replace(from, from + cut, put);
    String text = other + "\n" + AIRBAG + NAMES;
    DbcFuzzer.check(text, Frames.of("100#0D00000000000000"));
    assertThat(signal(dbc(text), "Airbag", "Level").valueNames())
        .containsExactly(entry(5L, "Severe"));
  }
}
