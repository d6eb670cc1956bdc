package ecall.ivs.cli.terminal;

import ecall.ivs.config.ConfigException;
import ecall.ivs.config.UnitConfig;
import ecall.ivs.control.ControlClient;
import ecall.ivs.failure.Failure;

/** Finds the unit that runs with a configuration. */
public final class RunningUnit {
  private RunningUnit() {}

  public static ControlClient of(ConfigOption config) {
    try {
      return new ControlClient(UnitConfig.controlSocketOf(config.file()));
    } catch (ConfigException e) {
      throw Failure.badInput(String.valueOf(e.getMessage()));
    }
  }
}
