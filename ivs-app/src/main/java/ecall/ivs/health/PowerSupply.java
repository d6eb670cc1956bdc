package ecall.ivs.health;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads a supply of the kernel's power-supply class. A driver may leave out any attribute. */
public final class PowerSupply {
  private static final int MAX_ATTRIBUTE_BYTES = 64;
  private static final Set<String> NO_COMPLAINT = Set.of("", "Good", "Unknown", "Warm", "Cool");

  private PowerSupply() {}

  /** What is wrong with it; null if nothing is. */
  public static @Nullable String trouble(PowerSettings settings) {
    Path supply = settings.supply();
    if (!Files.isDirectory(supply)) {
      return supply + " does not exist";
    }
    String present = attribute(supply, "present");
    // A battery is "present"; a charger or a mains supply has only "online".
    if (present.equals("0") || (present.isEmpty() && attribute(supply, "online").equals("0"))) {
      return "the power source is not connected";
    }
    String health = attribute(supply, "health");
    if (!NO_COMPLAINT.contains(health)) {
      return "the battery reports: " + health;
    }
    return low(supply, settings.minChargePercent())
        ? "the battery's charge is below " + settings.minChargePercent() + "%"
        : null;
  }

  private static boolean low(Path supply, int minPercent) {
    try {
      return Integer.parseInt(attribute(supply, "capacity")) < minPercent;
    } catch (NumberFormatException e) {
      String level = attribute(supply, "capacity_level");
      return level.equals("Low") || level.equals("Critical");
    }
  }

  private static String attribute(Path supply, String name) {
    try (InputStream in = Files.newInputStream(supply.resolve(name))) {
      return new String(in.readNBytes(MAX_ATTRIBUTE_BYTES), StandardCharsets.US_ASCII).trim();
    } catch (IOException e) {
      return "";
    }
  }
}
