package ecall.vehicle.dbc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.entry;

import ecall.vehicle.can.Frame;
import ecall.vehicle.can.Frames;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The forms of a DBC file that could be misread without a sign. */
class DbcFormsTest {
  private static final String AIRBAG = "BO_ 64 Airbag: 8 ACU\n" + signal("Level", 0);
  private static final String PAGES = "BO_ 64 Pages: 8 X\n" + signal("Page M", 0);

  @TempDir Path folder;

  private static String signal(String name, int startBit) {
    return " SG_ " + name + " : " + startBit + "|8@1+ (1,0) [0|0] \"\" X\n";
  }

  private static Dbc dbc(String text) {
    return Dbc.parse("car.dbc", text);
  }

  private static List<String> values(Dbc dbc, String frameText) {
    Frame frame = Frames.of(frameText);
    return dbc.table(Frame.MAX_EXTENDED_ID).allOf(frame).stream()
        .flatMap(message -> message.signals().stream())
        .filter(signal -> signal.presentIn(frame))
        .map(signal -> signal.name() + "=" + signal.raw(frame))
        .toList();
  }

  private static Signal level(Dbc dbc) {
    return dbc.named("Airbag").get(0).signal("Level").orElseThrow();
  }

  @Test
  void fileOnOneLineReadsLikeOneWithItsLineEnds() {
    Dbc dbc =
        dbc(
            ("BU_: A B\n"
                    + DbcFuzzer.SOUND.substring(DbcFuzzer.SOUND.indexOf("BO_"))
                    + "VAL_TABLE_ Switch 1 \"On\";")
                .replace('\n', ' '));
    assertThat(dbc.flaws()).isEmpty();
    assertThat(values(dbc, "00000100#0D000000")).containsExactly("Page=1", "Sub=3", "Door=0");
    Signal load = dbc.named("Body").get(0).signal("LoadOnTheAxle").orElseThrow();
    assertThat(load.type()).isEqualTo(Signal.Type.FLOAT);
  }

  @ParameterizedTest
  @ValueSource(strings = {"CM_ \"a; VAL_ b\";", "CM_ \"two\nlines\"; ", "BA_ \"x\" BO_ 64 1;\t"})
  void secondStatementOnALineCountsAndKeepsTheLineNumbers(String first) {
    Dbc dbc = dbc(AIRBAG + first + "VAL_ 64 Level 5 \"Severe\";\nBO_ x");
    assertThat(level(dbc).valueNames()).containsExactly(entry(5L, "Severe"));
    assertThat(dbc.flaws()).map(Flaw::line).containsExactly(3 + (int) first.lines().count());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "BO_65",
        "BO 65",
        "B0_ 65",
        "bo_ 65",
        "O_ 65",
        "BO__ 65",
        "65",
        "BO_\n65",
        "// BO_ 65"
      })
  void signalsOfAMistypedMessageJoinNoOtherWhateverComesBetween(String start) {
    for (String between : List.of("", "\n", "CM_ BO_ 64 \"x\";\n", "VAL_ 64 Level 1 \"x\";\n")) {
      Dbc dbc = dbc(AIRBAG + between + start + " Doors: 8 X\n" + signal("Open", 8));
      assertThat(values(dbc, "040#0501")).containsExactly("Level=5");
      assertThat(dbc.flaws()).hasSize(1);
    }
  }

  @Test
  void commentsBetweenSignalsAndADisabledMessageCostNothing() {
    String disabled = "// BO_ 65 Old: 8 X\n//" + signal("Old", 0);
    Dbc dbc = dbc(AIRBAG + "// note: 3 more\nCM_ \"x\";\n" + signal("Side", 8) + disabled);
    assertThat(values(dbc, "040#0501")).containsExactly("Level=5", "Side=1");
    assertThat(dbc.flaws()).isEmpty();
  }

  @Test
  void bothMessagesOfOneIdAreDecoded() {
    Dbc dbc = dbc(AIRBAG + "BO_ 64 Airbag_New: 8 X\n" + signal("Side", 8));
    assertThat(values(dbc, "040#0501")).containsExactly("Level=5", "Side=1");
    assertThat(dbc.warnings())
        .containsExactly(
            "car.dbc:3: warning: Airbag_New has the same id as Airbag; both are decoded");
  }

  @Test
  void oneNameWithOneLayoutUnderTwoMultiplexerValuesIsOneSignal() {
    Dbc dbc = dbc(PAGES + signal("Level m1", 8) + signal("Level m3", 8));
    assertThat(values(dbc, "040#0305")).containsExactly("Page=3", "Level=5");
    assertThat(values(dbc, "040#0205")).containsExactly("Page=2");
    assertThat(dbc.named("Pages").get(0).signal("Level")).isPresent();
  }

  @Test
  void oneNameWithTwoLayoutsIsDecodedButARuleMustPickOne() {
    Dbc dbc =
        dbc(PAGES + signal("Level m1", 8) + signal("Level m3", 16) + "VAL_ 64 Level 7 \"Bad\";");
    assertThat(values(dbc, "040#010507")).containsExactly("Page=1", "Level=5");
    assertThat(values(dbc, "040#030507")).containsExactly("Page=3", "Level=7");
    assertThat(dbc.flaws()).isEmpty();
    Message pages = dbc.named("Pages").get(0);
    assertThat(pages.signal("Level")).isEmpty();
    assertThat(pages.flaws()).singleElement().asString().contains("Level_m1");
    assertThat(pages.signal("Level_m3").orElseThrow().valueNames()).containsValue("Bad");
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\n\n"})
  void lineEndInAUnitKeepsItsSignalAndTheNext(String lineEnd) {
    Dbc dbc = dbc(AIRBAG.replace("\"\"", "\"km/h" + lineEnd + "\"") + signal("Side", 8));
    assertThat(values(dbc, "040#0501")).containsExactly("Level=5", "Side=1");
    assertThat(level(dbc).unit()).isEqualTo("km/h");
    assertThat(dbc.flaws()).isEmpty();
  }

  @Test
  void senderAndCommentsAreKept() {
    Dbc dbc = dbc(AIRBAG + "CM_ BO_ 64 \"Cyclic\";\nCM_ SG_ 64 Level \"The \"g\"\r\nforce\";\n");
    Message airbag = dbc.named("Airbag").get(0);
    assertThat(List.of(airbag.sender(), airbag.comment(), level(dbc).comment()))
        .containsExactly("ACU", "Cyclic", "The \"g\"\nforce");
  }

  @Test
  void fileThatImportsAnotherIsCalledAFragment() {
    assertThat(dbc("CM_ \"IMPORT _common.dbc\";\n" + AIRBAG).warnings())
        .singleElement()
        .asString()
        .contains("car.dbc:1", "fragment", "_common.dbc");
  }

  @ParameterizedTest
  @CsvSource({
    "GBK, 碰撞, GBK",
    "GBK, 安全气囊ECU已点爆, GBK",
    "Shift_JIS, 衝突, Shift-JIS",
    "Shift_JIS, エアバッグ展開可能, Shift-JIS",
    "Shift_JIS, 有, Shift-JIS",
    "UTF-8, 碰撞, ",
    "windows-1252, Größe °C, ",
    "windows-1252, driver’s side, ",
    "windows-1252, ÄÖffner, "
  })
  void codePageIsReadAndAGuessIsNamed(String charset, String name, String named)
      throws IOException {
    Dbc dbc = read("VAL_ 64 Level 5 \"" + name + "\" 6 \"Next\";\n", charset);
    assertThat(level(dbc).valueNames()).containsExactly(entry(5L, name), entry(6L, "Next"));
    assertThat(dbc.warnings()).hasSize(named == null ? 0 : 1).allMatch(w -> w.contains(named));
  }

  @Test
  void anotherCodePageGetsAWarning() throws IOException {
    assertThat(read("CM_ \"подушка безопасности\";\n", "windows-1251").warnings())
        .singleElement()
        .asString()
        .contains("does not look like", "iconv");
  }

  @ParameterizedTest
  @CsvSource({
    "<AUTOSAR xmlns=x>, ARXML",
    "<NetworkDefinition>, KCD",
    "FormatVersion=6.0 // Do not edit this line!, SYM"
  })
  void formatThatIsNotReadIsNamedAtAnySize(String start, String name) throws IOException {
    Path file = Files.writeString(folder.resolve("car"), start + "\n");
    assertThatIOException()
        .isThrownBy(() -> Dbc.read(file))
        .withMessageContainingAll(name, "canconvert");
    try (RandomAccessFile large = new RandomAccessFile(file.toFile(), "rw")) {
      large.setLength(Dbc.MAX_BYTES + 1);
    }
    assertThatIOException().isThrownBy(() -> Dbc.read(file)).withMessageContaining(name);
  }

  private Dbc read(String remarks, String charset) throws IOException {
    byte[] bytes = (AIRBAG + remarks).getBytes(Charset.forName(charset));
    return Dbc.read(Files.write(folder.resolve("car.dbc"), bytes));
  }
}
