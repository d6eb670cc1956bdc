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
      long dueMs = Long.MIN_VALUE;
      for (long nowMs = -2_000; nowMs < 0; nowMs += 125) {
        if (nowMs >= dueMs) {
          dueMs = indicator.show(light, false, nowMs);
        }
        seen.append(Files.readString(lamp.resolve("brightness")).equals("255\n") ? '#' : '.');
      }
      patterns.add(seen.toString());
    }
    assertThat(patterns)
        .doesNotHaveDuplicates()
        .startsWith("################", "#.#.#.#.#.#.#.#.")
        .contains("#.#.#.######....", "#.#.............");
  }

  @Test
  void theLampAsksToBeSetOnlyWhenItChanges() throws IOException {
    Path lamp = device("lamp", "brightness=0");
    Indicator indicator = new Indicator(new IndicatorSettings(lamp, null), faults);
    assertThat(indicator.show(Light.READY, false, 0)).isEqualTo(Long.MAX_VALUE);
    assertThat(indicator.show(Light.FAULT, false, 400)).isEqualTo(2_000);
    Indicator none = new Indicator(new IndicatorSettings(null, null), faults);
    assertThat(none.show(Light.CALLING, true, 0)).isEqualTo(Long.MAX_VALUE);
  }

  @Test
  void aPublicWarningDoesNotHideAFault() {
    assertThat(Light.withoutCall(true, true)).isEqualTo(Light.FAULT);
    assertThat(Light.withoutCall(false, true)).isEqualTo(Light.WARNING);
  }

  // Reading a folder fails as reading a gauge on a dead I2C bus does: the open works.
  @ParameterizedTest
  @CsvSource({"capacity", "present", "health"})
  void aGaugeThatCannotBeReadIsAFault(String attribute) throws IOException {
    Path supply = device("battery", "present=1", "health=Good", "capacity=90");
    Files.delete(supply.resolve(attribute));
    Files.createDirectory(supply.resolve(attribute));
    assertThat(PowerSupply.trouble(new PowerSettings(supply, 20)))
        .isEqualTo(supply.resolve(attribute) + " cannot be read");
  }

  @Test
  void aMissingLampIsAFaultAndTheRadioIsStillMuted() throws IOException {
    Path mute = device("mute", "brightness=0");
    Indicator indicator =
        new Indicator(new IndicatorSettings(folder.resolve("lamp"), mute), faults);
    assertThat(indicator.show(Light.CALLING, true, 0)).isEqualTo(2_000);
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
    "capacity=full, the battery's gauge gives no number for its charge",
    "type=Battery, the power source tells neither its connection nor its charge",
    "health=Dead capacity=90, the battery reports: Dead"
  })
  void aSupplyIsJudgedByTheAttributesThatItHas(String attributes, String trouble)
      throws IOException {
    Path supply = device("battery", attributes.split(" "));
    assertThat(PowerSupply.trouble(new PowerSettings(supply, 20))).isEqualTo(trouble);
  }
}
