package ecall.ivs.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ecall.ivs.call.VehicleIdentity;
import ecall.ivs.call.VehicleIdentity.AdditionalDataKind;
import ecall.ivs.config.bus.BusSection;
import ecall.ivs.config.table.Problem;
import ecall.ivs.config.table.Problems;
import ecall.ivs.config.table.Table;
import ecall.ivs.health.IndicatorSettings;
import ecall.ivs.health.PowerSettings;
import ecall.ivs.incident.CallSettings;
import ecall.ivs.incident.Mode;
import ecall.ivs.modem.ModemSettings;
import ecall.ivs.modem.ModemSettings.Domain;
import ecall.msd.Propulsion;
import ecall.msd.VehicleType;
import ecall.msd.Vin;
import ecall.vehicle.gnss.GnssSettings;
import ecall.vehicle.rule.Rule;
import ecall.vehicle.rule.VehicleRules.Role;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UnitConfigTest {
  private static final String GOOD =
      """
      state_dir = "state"
      [vehicle]
      vin = "ECALLEXAMPLE02020"
      type = "N1"
      propulsion = ["diesel", "electric"]
      [call]
      mode = "test"
      [modem]
      device = "modem"
      [gnss]
      device = "gnss"
      [bus]
      slcan = "can"
      dbc = "car.dbc"
      [[bus.crash]]
      "Airbag.Level" = [4, 5]
      "Airbag.Test" = 0
      [numbers]
      always = ["112"]
      """;

  @TempDir Path folder;
  private Path file;

  @BeforeEach
  void writeDbc() throws IOException {
    file = folder.resolve("ivs.toml");
    Files.writeString(
        folder.resolve("car.dbc"),
        """
        BO_ 64 Airbag: 1 Unit
         SG_ Level : 0|3@1+ (1,0) [0|7] "" Unit
         SG_ Test : 3|1@1+ (1,0) [0|1] "" Unit
        """);
  }

  @Test
  void whatIsLeftOutTakesItsDefault() throws Exception {
    UnitConfig config = load("call.mode = 'live'\nmodem.device = '/dev/x'");
    assertThat(config.call()).isEqualTo(CallSettings.defaults(Mode.LIVE));
    assertThat(config.modem())
        .isEqualTo(
            new ModemSettings(
                Path.of("/dev/x"), 115_200, ProfileFile.builtIn("3gpp"), List.of(), null));
    assertThat(config.controlSocket()).isEqualTo(Path.of("/var/lib/ivs/control.sock"));
    assertThat(config.vehicle().vin()).hasToString("0".repeat(17));
    assertThat(config.vehicle().msdVersion()).isEqualTo(3);
    assertThat(config.alwaysNumbers()).containsExactly("112", "911");
    assertThat(config.gnss()).isNull();
  }

  @Test
  void everyKeyReachesItsSetting() throws Exception {
    UnitConfig config =
        load(
            """
            control_socket = "run/unit"
            vehicle = { vin = " ecallexample02020", type = "l3E", propulsion = "Electric" }
            msd = { version = 2, additional_data = "era-glonass" }
            gnss.gpsd = "[::1]:3000"
            indicator = { led = "red:sos", mute = "./mute" }
            power = { supply = "backup", min_charge = 35 }
            numbers.always = []
            [modem]
            device = "modem"
            baud = 9600
            dialect = "Telit"
            domain = "ims-first"
            setup = ["AT+CLVL=5", "#DVI=1"]
            [call]
            mode = "TEST"
            sos_hold = "1.5s"
            sos_cancel = "1 s"
            retry_interval = "2000ms"
            retry_window = "3s"
            slow_retry_interval = "4s"
            redial_window = "5m"
            t2 = "6 min"
            t9 = "1h30m"
            erase_after = "8h"
            """);
    assertThat(config.takeProblems()).isEmpty();
    assertThat(UnitConfig.controlSocketOf(file)).isEqualTo(folder.resolve("run/unit"));
    Vin vin = Vin.of("ECALLEXAMPLE02020");
    Set<Propulsion> electric = Set.of(Propulsion.ELECTRIC);
    assertThat(config.vehicle())
        .isEqualTo(
            new VehicleIdentity(vin, VehicleType.L3E, electric, 2, AdditionalDataKind.ERA_GLONASS));
    assertThat(config.gnss()).isEqualTo(new GnssSettings.Gpsd("[::1]", 3000));
    assertThat(config.indicator())
        .isEqualTo(
            new IndicatorSettings(Path.of("/sys/class/leds/red:sos"), folder.resolve("./mute")));
    assertThat(config.power())
        .isEqualTo(new PowerSettings(Path.of("/sys/class/power_supply/backup"), 35));
    assertThat(config.alwaysNumbers()).isEmpty();
    List<String> setup = List.of("+CLVL=5", "#DVI=1");
    assertThat(config.modem())
        .isEqualTo(
            new ModemSettings(
                folder.resolve("modem"),
                9600,
                ProfileFile.builtIn("telit"),
                setup,
                Domain.IMS_FIRST));
    assertThat(config.readBus().sosHold()).isEqualTo(Duration.ofMillis(1500));
    assertThat(config.call())
        .hasToString(
            "CallSettings[mode=TEST, sosCancel=PT1S, retryInterval=PT2S, retryWindow=PT3S,"
                + " slowRetryInterval=PT4S, redialWindow=PT5M, t2=PT6M, t9=PT1H30M,"
                + " eraseAfter=PT8H]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          02020" | 0202O" | 3: vehicle.vin: character 17 must be a digit
          "N1" | "N11" | 4: vehicle.type: "N11" is not one of M1,
          "diesel" | "deisel" | 5: vehicle.propulsion: "deisel" is not one of gasoline, diesel
          [modem] | sos_hodl = 1~[modem] | 8: call.sos_hodl: unknown key; did you mean "sos_hold"?
          [modem] | t2 = 60~[modem] | 8: call.t2: must be a duration with its unit
          [modem] | erase_after = "14h"~[modem] | 8: call.erase_after: must be from 1s to 13h
          [gnss] | baud = "9600"~[gnss] | 10: modem.baud: must be a whole number
          [gnss] | setup = ["ATD112;"]~[gnss] | 10: modem.setup: command 1 is refused
          "gnss" | "./modem" | 11: gnss.device: is the port of modem.device
          "gnss" | "can" | 11: gnss.device: is the port of bus.slcan
          "can" | "modem" | 13: bus.slcan: is the port of modem.device
          "gnss" | /dev/gnss | 11: "device": expected a value; a path needs quotes
          "gnss" | “gnss” | 11: "device": expected a value, but found a curly quote
          device = "gnss" | gpsd = "host:port" | 11: gnss.gpsd: must be a host
          ["112"] | ["112;"] | 19: numbers.always: "112;" is not 2 to 20 digits
          [numbers] | [numbers]~state_dir = "x" | 19: numbers.state_dir: unknown key; move it above
          [numbers] | [number] | 18: number: unknown key; did you mean "numbers"?
          "N1" | "SC"~[msd]~version = 2~[vehicle.x] | 6: msd.version: version 2 has no vehicle type
          """)
  void mistakeIsNamedWithItsLineAndTheUnitStillArms(String good, String bad, String message)
      throws Exception {
    UnitConfig config = load(GOOD.replace(good, bad.replace('~', '\n')));
    assertThat(UnitConfig.check(file).take())
        .anyMatch(problem -> problem.toString().startsWith(file + ":" + message));
    assertThat(config.modem().setup()).isEmpty();
    assertThat(config.call()).isEqualTo(CallSettings.defaults(Mode.TEST));
    assertThat(config.readBus().rules().of(Role.CRASH)).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "mode = live",
        "mode = \"lvie\"",
        "mode = true",
        "mode = \"live\" \"test\"",
        "mode = \"test\"\nmode = \"live\"",
        "mode = \"live\"\nmode = \"test",
        "mode = \"live\"\n[call]\nmode = \"test\""
      })
  void doubtAboutTheModeStopsTheUnit(String lines) {
    assertThatThrownBy(() -> load(GOOD.replace("mode = \"test\"", lines)))
        .isInstanceOf(ConfigException.class)
        .hasMessageContaining("mode");
  }

  @Test
  void noSlipOfOneCharacterGoesLiveOrDropsAConditionOfARule() {
    int armed = 0;
    for (int at = 0; at < GOOD.length(); at++) {
      for (String slip : List.of("", "[", "]", "\"", "'", "=", "\n", "{", ".", "x", ";")) {
        for (int cut = 0; cut <= 1; cut++) {
          String text = GOOD.substring(0, at) + slip + GOOD.substring(at + cut);
          Table root = Table.parse(file, text, new Problems());
          assertThat(CallSection.read(root).mode()).as(text).isNotEqualTo(Mode.LIVE);
          for (Rule rule : new BusSection(root).rules().of(Role.CRASH)) {
            assertThat(rule.conditions()).as(text).hasSize(2);
            armed++;
          }
        }
      }
    }
    assertThat(armed).isGreaterThan(GOOD.length() * 10);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "x-UTF-16LE-BOM", "windows-1252"})
  void fileReadsTheSameHoweverItIsSaved(String charset) throws Exception {
    String text = ("# Fahrzeug für Köln\n" + GOOD).replace("\n", "\r\n");
    Files.writeString(file, text, Charset.forName(charset));
    assertThat(UnitConfig.check(file).take()).isEmpty();
    assertThat(UnitConfig.load(file).vehicle().type()).isEqualTo(VehicleType.N1);
  }

  @Test
  void messagesHoldNeitherTheVinNorAPin() throws Exception {
    String text = GOOD.replace("[gnss]", "setup = ['AT+CPIN=\"4321\"', 'AT4321']\n[gnss]");
    for (String vin : List.of("\"ECALLEXAMPLE0202\"", "ECALLEXAMPLE02020")) {
      List<Problem> problems = load(text.replace("\"ECALLEXAMPLE02020\"", vin)).takeProblems();
      assertThat(problems).hasSize(3);
      assertThat(problems).noneMatch(each -> each.message().matches(".*(EXAMPLE|4321).*"));
    }
  }

  @Test
  void shortTimersAreAWarningOnlyWhenLive() throws Exception {
    assertThat(load(GOOD.replace("\"test\"", "\"test\"\nt9 = '5m'")).takeProblems()).isEmpty();
    assertThat(load(GOOD.replace("\"test\"", "\"live\"\nt9 = '5m'")).takeProblems())
        .containsExactly(new Problem(file, 8, true, "call.t9: a call-back is ignored after 5m"));
  }

  private UnitConfig load(String text) throws IOException, ConfigException {
    return UnitConfig.load(Files.writeString(file, text));
  }
}
