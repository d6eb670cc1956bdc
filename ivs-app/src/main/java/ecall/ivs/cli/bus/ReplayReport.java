package ecall.ivs.cli.bus;

import ecall.vehicle.bus.Evidence;
import ecall.vehicle.can.Recording;

/** Prints what a replay finds, as it finds it. */
interface ReplayReport {
  /** The recording's current frame would have placed a call. */
  void call(Recording at, String trigger, Evidence evidence);

  /** The unit would have reported a fault by the current frame. */
  void fault(Recording at, String fault, String cause);

  /** The ignition is "on" or "off" from the current frame on. */
  void ignition(Recording at, String state);

  void summary(DryRun run);
}
