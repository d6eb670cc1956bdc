package ecall.ivs.config;

import ecall.ivs.config.table.Table;
import ecall.ivs.health.IndicatorSettings;
import ecall.ivs.health.PowerSettings;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Reads {@code [indicator]} and {@code [power]}. */
final class HealthSections {
  private HealthSections() {}

  static IndicatorSettings indicator(Table root) {
    Table indicator = root.table("indicator").allow("led", "mute");
    Path led = folder(indicator, "led", "/sys/class/leds");
    Path mute = folder(indicator, "mute", "/sys/class/leds");
    if (led != null && led.equals(mute)) {
      indicator.mistake("mute", "is the same as indicator.led");
      return new IndicatorSettings(led, null);
    }
    return new IndicatorSettings(led, mute);
  }

  /** Null without a backup battery. */
  static @Nullable PowerSettings power(Table root) {
    Table power = root.table("power").allow("supply", "min_charge");
    if (power.present()) {
      power.require("supply", "give the battery's name under /sys/class/power_supply");
    }
    Path supply = folder(power, "supply", "/sys/class/power_supply");
    int minCharge = power.integer("min_charge", 0, 100, 20);
    return supply == null ? null : new PowerSettings(supply, minCharge);
  }

  private static @Nullable Path folder(Table table, String key, String classFolder) {
    Path path = table.path(key);
    String written = path == null ? null : table.string(key);
    return written == null || written.contains("/") ? path : Path.of(classFolder, written);
  }
}
