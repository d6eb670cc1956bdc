package ecall.simulator.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import com.google.gson.JsonObject;
import ecall.ivs.config.UnitConfig;
import ecall.ivs.failure.Failure;
import ecall.msd.Msd;
import ecall.simulator.car.Impact;
import ecall.simulator.car.RecordedBus;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ConfiguredVehicleTest {
  private static final String WIRED_BUTTON = "\n[button]\ndevice = \"own-key\"\nkey_code = 148\n";
  private static final String REST_OF_THE_WORLD =
      """

      [indicator]
      led = "own-led"
      mute = "own-mute"

      [power]
      supply = "own-battery"

      [fleet]
      broker = "ssl://own-broker.invalid:8883"
      ca_file = "own-ca.pem"
      unit = "van-17"
      share = "status"
      """;

  @TempDir private Path folder;

  @Test
  void nothingOfTheIntegratorsOwnWorldIsLeftInTheUnitsConfiguration() throws Exception {
    Vehicle van =
        Van.read(
            folder,
            toml ->
                "control_socket = \"own-socket\"\n"
                    + toml.replace("slcan = \"own-can\"", "socketcan = \"own-can\"")
                    + WIRED_BUTTON
                    + REST_OF_THE_WORLD);

    try (Bench bench = Bench.open(van, settings -> {})) {
      assertThat(bench.configFile())
          .content()
          .doesNotContain("own-")
          .contains("ECALLVAN000000017", "unit = \"van-17\"", "share = \"status\"")
          .contains(bench.fleet().unitUrl(), folder.resolve("van.dbc").toString());
      assertThat(UnitConfig.check(bench.configFile()).mistakes()).isZero();
    }
  }

  @Test
  void aFileAsWindowsSavesItReadsTheSame() throws IOException {
    Path file = Van.save(folder, toml -> toml);
    Vehicle clean = ConfiguredVehicle.read(file, Optional.empty(), warning -> {});
    String saved = "\uFEFF" + Files.readString(file).replace("\n", "\r\n");
    Files.writeString(file, saved, StandardCharsets.UTF_16LE);

    Vehicle van = ConfiguredVehicle.read(file, Optional.empty(), warning -> {});

    assertThat(van.settings(folder).toToml()).isEqualTo(clean.settings(folder).toToml());
  }

  @Test
  void aMistakeIsNamedByItsLineInTheIntegratorsFile() {
    assertThatThrownBy(() -> Van.read(folder, toml -> toml.replace("Safety.Shock", "Safety.Shok")))
        .isInstanceOf(Failure.class)
        .hasMessageContainingAll("van.toml:25", "Shock");
  }

  @Test
  void theUnitCallsOnTheIntegratorsOwnRulesAndWiredButton() throws IOException {
    try (Bench bench = Bench.open(Van.read(folder, toml -> toml + WIRED_BUTTON), settings -> {})) {
      bench.car().setBelt(1, false);
      bench.unit().start();
      // A button that is down in the first moments counts as stuck.
      until(() -> framesHeard(bench) > 100);
      assertThat(bench.psap().calls()).isEmpty();

      bench.car().setSos(true);
      Msd manual = msd(bench, 1);
      bench.module().clearDown();
      bench.car().crash(Impact.FRONT);

      assertThat(manual.automatic()).isFalse();
      assertThat(manual.occupants()).hasValue(1);
      assertThat(manual.vin()).hasToString("ECALLVAN000000017");
      assertThat(msd(bench, 2).automatic()).isTrue();
      assertThat(bench.status().getAsJsonArray("faults")).isEmpty();
      assertThat(folder.resolve("own-state")).doesNotExist();
    }
  }

  @Test
  void aPressInARecordingPlacesACall() throws IOException {
    StringBuilder log = new StringBuilder();
    for (int tenth = 0; tenth < 600; tenth++) {
      String button = tenth % 20 < 10 ? "05" : "0A";
      log.append("(" + tenth / 10 + "." + tenth % 10 + "00000) can0 12C#" + button + "\n");
    }
    try (Bench bench = Bench.open(Van.read(folder, toml -> toml), settings -> {})) {
      bench.car().play(RecordedBus.open(Files.writeString(folder.resolve("drive.log"), log)));

      bench.unit().start();

      Msd msd = msd(bench, 1);
      assertThat(msd.automatic()).isFalse();
      assertThat(msd.occupants()).as("the car's own messages were silent").isEmpty();
    }
  }

  private static long framesHeard(Bench bench) {
    JsonObject bus = bench.status().getAsJsonObject("bus");
    return bus == null ? 0 : bus.get("frames").getAsLong();
  }

  private static Msd msd(Bench bench, int number) {
    until(() -> bench.psap().msds().size() >= number);
    return bench.psap().msds().get(number - 1).msd();
  }

  private static void until(Callable<Boolean> condition) {
    await().atMost(Duration.ofSeconds(60)).ignoreException(Failure.class).until(condition);
  }
}
