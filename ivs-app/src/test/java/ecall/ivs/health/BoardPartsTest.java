package ecall.ivs.health;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The lamp, the mute line and the battery, on folders like those of sysfs. */
class BoardPartsTest {
  @TempDir private Path folder;
  private final SeenFaults faults = new SeenFaults();

  private Path device(String name, String... attributes) throws IOException {
    Path device = Files.createDirectories(folder.resolve(name));
    for (String attribute : attributes) {
      String[] parts = attribute.split("=");
      Files.writeString(device.resolve(parts[0]), parts[1] + "\n");
    }
    return device;
  }

  @Test
  void eachLightHasItsOwnPattern() throws IOException {
    Path lamp = device("lamp", "brightness=0", "max_brightness=255");
    Indicator indicator = new Indicator(new IndicatorSettings(lamp, null), faults);
    List<String> patterns = new ArrayList<>();
    for (Light light : Light.values()) {
      StringBuilder seen = new StringBuilder();
      for (long nowMs = -2_000; nowMs < 0; ) {
        nowMs = indicator.show(light, false, nowMs);
        seen.append(Files.readString(lamp.resolve("brightness")).equals("255\n") ? '#' : '.');
      }
      patterns.add(seen.toString());
    }
    assertThat(patterns).doesNotHaveDuplicates().startsWith("#", "#.#.#.#.#.#.#.#.");
  }

  @Test
  void aMissingLampIsAFaultAndTheRadioIsStillMuted() throws IOException {
    Path mute = device("mute", "brightness=0");
    Indicator indicator =
        new Indicator(new IndicatorSettings(folder.resolve("lamp"), mute), faults);
    indicator.show(Light.CALLING, true, 0);
    assertThat(mute.resolve("brightness")).hasContent("1");
    assertThat(faults.causes.get(Fault.INDICATOR)).endsWith("brightness does not exist");
    device("lamp", "brightness=0");
    indicator.show(Light.READY, false, 0);
    assertThat(mute.resolve("brightness")).hasContent("0");
    assertThat(faults.causes).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "present=1 capacity=20 health=Good,",
    "online=1,",
    "present=1 online=0,",
    "present=0 capacity=90, the power source is not connected",
    "online=0, the power source is not connected",
    "capacity=19, the battery's charge is below 20%",
    "capacity_level=Critical, the battery's charge is below 20%",
    "health=Dead capacity=90, the battery reports: Dead"
  })
  void aSupplyIsJudgedByTheAttributesThatItHas(String attributes, String trouble)
      throws IOException {
    Path supply = device("battery", attributes.split(" "));
    assertThat(PowerSupply.trouble(new PowerSettings(supply, 20))).isEqualTo(trouble);
  }
}
