package ecall.simulator.bench;

import ecall.simulator.module.CellularModule;
import ecall.simulator.pty.Port;
import java.util.function.ObjLongConsumer;

/** Gives the module its port and its clock. */
final class ModulePort implements Port.Device {
  private final CellularModule module;
  private final long startNanos = System.nanoTime();
  // Only the port's thread reads or writes it.
  private long arrivalNanos;

  ModulePort(CellularModule module) {
    this.module = module;
  }

  void onCommand(ObjLongConsumer<String> listener) {
    module.onCommand(line -> listener.accept(line, arrivalNanos));
  }

  @Override
  public void received(String bytes, long atNanos) {
    arrivalNanos = atNanos;
    tick(atNanos);
    module.receive(bytes);
  }

  @Override
  public void tick(long nowNanos) {
    module.advanceTo((nowNanos - startNanos) / 1_000_000);
  }
}
