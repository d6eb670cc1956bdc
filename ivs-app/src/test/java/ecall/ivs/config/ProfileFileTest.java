package ecall.ivs.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ecall.ivs.config.table.Problem;
import ecall.ivs.profile.LinePattern;
import ecall.ivs.profile.Profile;
import ecall.ivs.profile.Profile.Kind;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProfileFileTest {
  private static final String PROFILE =
      """
      name = "Example EX-1"
      probe = "^EC=?"
      setup = ["AT^ECREP=1"]
      [msd]
      load = '^ECDATA={octets},"{hex}"'
      [dial]
      before = ["^ECMODE=1"]
      automatic = "^EC=2"
      manual = "^EC=1"
      test = "^EC=0"
      test_to_number = '^EC=0,"{number}"'
      hang_up = "^ECSTOP"
      [reports]
      request = ["^ECIND: 1,*"]
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"3gpp, true", "telit, true", "voice, false"})
  void eachBuiltInProfileIsSound(String dialect, boolean hasEcall) {
    assertThat(ProfileFile.builtIn(dialect).usable()).isTrue();
    assertThat(ProfileFile.builtIn(dialect).hasEcall()).isEqualTo(hasEcall);
  }

  @Test
  void theManualsExampleIsSound() throws Exception {
    String page = Files.readString(Path.of("../docs/modules.md"));
    int start = page.indexOf("```toml\nname = ") + "```toml\n".length();
    assertThat(load(page.substring(start, page.indexOf("```", start))).hasEcall()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void aFileSavedOnWindowsReadsTheSame(String encoding) throws Exception {
    Profile clean = load(PROFILE);
    Path file = folder.resolve("saved.toml");
    Files.writeString(file, "\uFEFF" + PROFILE.replace("\n", "\r\n"), Charset.forName(encoding));
    assertThat(ProfileFile.load(file)).isEqualTo(clean);
    assertThat(clean.setup()).containsExactly("^ECREP=1");
    assertThat(clean.dials().commands().get(Kind.TEST_TO_NUMBER).fill("", "+4416"))
        .isEqualTo("^EC=0,\"+4416\"");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          10 | test = "^EC=1"                        | is the same command as dial.manual
          10 | test = "at ^ec = 02,"                 | is the same command as dial.automatic
          10 | test = "^EC=0;^EC=2"                  | is the same command as dial.automatic
          10 | test = "+CECALL=3"                    | is an emergency eCall by TS 27.007
          10 | test = '^EC=0,"112"'                  | holds the emergency number 112
          10 | test = "D911;"                        | holds the emergency number 911
          10 | test = '^EC=0,"urn:service:sos"'      | holds an emergency service's URN
          10 | test = "^EC=0\\r"                      |
          10 | test = "^EC=0\\rAT^EC=5"               | must be one line of printable ASCII
          10 | tset = "^EC=0"                        | did you mean "test"?
          11 | test_to_number = '^EC=1,"{number}"'   | is the same command as dial.manual
          11 | test_to_number = "^EC=0"              | has no {number}
           8 | automatic = '^EC=2,"{number}"'        | cannot hold "{number}"
           8 | automatic = '^EC=2,"{HEX}"'           | it may hold {hex}, {octets}
           8 | automatic = '^EC=2,"{hex}'            | a quote is not closed
           8 | automatic = "^EC=2,{hex}{hex}"        | could be longer than 559 characters
           2 | probe = "^EC=0"                       | is the same command as dial.test
           2 | probe = "D112;"                       | D could dial
           3 | setup = ["E0^EC=2"]                   | is the same command as dial.automatic
           3 | setup = ["+CFUN=1,1"]                 | could restart
           3 | setup = ["+CECN?"]                    | could keep the unit from talking
           5 | load = "+CECALL=3,1,{octets},{hex}"   | +CECALL could dial
           5 | load = "^ECDATA"                      | has no {hex}
           7 | before = ["+CPIN=1234"]               | could send a PIN
          12 | hang_up = "+CECALL=2"                 | +CECALL could dial
          12 | hang_up = "H"                         |
          14 | request = ["*"]                       | would also match "OK"
          """)
  void aMistakeIsNamedWithItsFileAndLine(int number, String line, String message) throws Exception {
    String[] lines = PROFILE.split("\n", -1);
    lines[number - 1] = line;
    String text = String.join("\n", lines);
    if (message == null) {
      assertThat(load(text).usable()).isTrue();
    } else {
      assertThatThrownBy(() -> load(text))
          .hasMessageContaining("module.toml:" + number + ": ")
          .hasMessageContaining(message);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "module.toml, module.toml:6: dial.manual: is missing",
    "absent.toml, absent.toml",
  })
  void aUnitWithAFaultyProfileStartsWithoutEcall(String name, String message) throws Exception {
    Files.writeString(folder.resolve("module.toml"), PROFILE.replace("manual", "# manual"));
    UnitConfig config = unit("profile = '" + name + "'");
    assertThat(config.modem().profile()).isEqualTo(Profile.UNUSABLE);
    assertThat(config.takeProblems())
        .anyMatch(problem -> !problem.warning() && problem.toString().contains(message));
  }

  @Test
  void modemSetupCannotHoldAProfilesDial() throws Exception {
    load(PROFILE);
    UnitConfig config = unit("profile = 'module.toml'\nsetup = ['^EC=2', '^ECVOL=2']");
    assertThat(config.modem().setup()).containsExactly("^ECVOL=2");
  }

  @Test
  void aModuleWithoutEcallIsAWarningAndNoMistake() throws Exception {
    List<Problem> problems = unit("dialect = 'voice'").takeProblems();
    assertThat(problems).allMatch(Problem::warning).anyMatch(p -> p.message().contains("no MSD"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ^IND: 1,* | ^ind:1, 500 | true
          ^IND: 1,* | ^IND: 1,    | true
          ^IND: 1   | ^IND: 11    | false
          ^IND: 1   | x^IND: 1    | false
          A*B*C     | ABxBxCxC    | true
          A*B*C     | ABxBxCx     | false
          """)
  void aPatternMatchesWholeLines(String pattern, String line, boolean matches) {
    assertThat(new LinePattern(pattern).matches(line)).isEqualTo(matches);
  }

  private Profile load(String text) throws IOException, ConfigException {
    return ProfileFile.load(Files.writeString(folder.resolve("module.toml"), text));
  }

  private UnitConfig unit(String modemLines) throws IOException, ConfigException {
    String text = "vehicle.vin='ECALLEXAMPLE02020'\ncall.mode='live'\n[modem]\ndevice='m'\n";
    return UnitConfig.load(Files.writeString(folder.resolve("ivs.toml"), text + modemLines));
  }
}
