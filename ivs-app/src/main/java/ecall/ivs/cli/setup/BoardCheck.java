package ecall.ivs.cli.setup;

import ecall.ivs.config.UnitConfig;
import ecall.ivs.health.Fault;
import ecall.ivs.health.PowerSettings;
import ecall.ivs.health.PowerSupply;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Looks at the folders, the LEDs and the battery. It changes none of them. */
final class BoardCheck {
  private BoardCheck() {}

  static List<Finding> run(UnitConfig config) {
    List<Finding> findings = new ArrayList<>();
    findings.add(folder(Fault.STORAGE, config.stateDir()));
    Path socketFolder = config.controlSocket().getParent();
    if (socketFolder != null && !socketFolder.equals(config.stateDir())) {
      findings.add(folder(Fault.CONTROL_SOCKET, socketFolder));
    }
    led(config.indicator().led(), findings);
    led(config.indicator().mute(), findings);
    PowerSettings power = config.power();
    if (power != null) {
      findings.add(battery(power));
    }
    return findings;
  }

  private static Finding folder(Fault fault, Path folder) {
    String obstacle = Folders.obstacle(folder);
    return obstacle == null
        ? Finding.ok(fault.label(), folder + " can be written by this user")
        : Finding.of(fault, obstacle);
  }

  private static void led(@Nullable Path folder, List<Finding> findings) {
    if (folder == null) {
      return;
    }
    Path file = folder.resolve("brightness");
    String cause = Files.exists(file) ? " may not be written by this user" : " does not exist";
    findings.add(
        Files.isWritable(file)
            ? Finding.ok(Fault.INDICATOR.label(), folder + " can be set")
            : Finding.of(Fault.INDICATOR, file + cause));
  }

  private static Finding battery(PowerSettings power) {
    String trouble = PowerSupply.trouble(power);
    return trouble == null
        ? Finding.ok(Fault.POWER.label(), power.supply() + " reports no trouble")
        : Finding.of(Fault.POWER, trouble);
  }
}
