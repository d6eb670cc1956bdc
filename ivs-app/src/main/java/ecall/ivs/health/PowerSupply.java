package ecall.ivs.health;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reads a supply of the kernel's power-supply class. A driver may leave out any attribute. One that
 * is there and cannot be read means that the gauge does not answer, which is a fault.
 */
public final class PowerSupply {
  private static final int MAX_ATTRIBUTE_BYTES = 64;
  private static final Set<String> HEALTHY = Set.of("Good", "Unknown", "Warm", "Cool");

  private PowerSupply() {}

  /** What is wrong with it; null if nothing is. */
  public static @Nullable String trouble(PowerSettings settings) {
    if (!Files.isDirectory(settings.supply())) {
      return settings.supply() + " does not exist";
    }
    try {
      return judge(settings.supply(), settings.minChargePercent());
    } catch (IOException e) {
      return e.getMessage();
    }
  }

  private static @Nullable String judge(Path supply, int minPercent) throws IOException {
    // A battery is "present"; a charger or a mains supply has only "online".
    String present = attribute(supply, "present");
    String connected = present != null ? present : attribute(supply, "online");
    if ("0".equals(connected)) {
      return "the power source is not connected";
    }
    String health = attribute(supply, "health");
    if (health != null && !HEALTHY.contains(health)) {
      return "the battery reports: " + health;
    }
    String low = "the battery's charge is below " + minPercent + "%";
    String percent = attribute(supply, "capacity");
    if (percent != null) {
      try {
        return Integer.parseInt(percent) < minPercent ? low : null;
      } catch (NumberFormatException e) {
        return "the battery's gauge gives no number for its charge";
      }
    }
    String level = attribute(supply, "capacity_level");
    if (level == null && connected == null && health == null) {
      return "the power source tells neither its connection nor its charge";
    }
    return "Low".equals(level) || "Critical".equals(level) ? low : null;
  }

  /** Null if the driver has no such attribute. */
  private static @Nullable String attribute(Path supply, String name) throws IOException {
    Path file = supply.resolve(name);
    String value;
    try (InputStream in = Files.newInputStream(file)) {
      value = new String(in.readNBytes(MAX_ATTRIBUTE_BYTES), StandardCharsets.US_ASCII).trim();
    } catch (NoSuchFileException e) {
      return null;
    } catch (IOException e) {
      throw new IOException(file + " cannot be read", e);
    }
    if (value.isEmpty()) {
      throw new IOException(file + " is empty");
    }
    return value;
  }
}
