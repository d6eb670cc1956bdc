package ecall.simulator.car;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the car's control units know, and put on the bus.
 *
 * @param impact null while the car is whole
 * @param belts whether each seat's belt is fastened
 */
public record Cabin(@Nullable Impact impact, boolean sos, List<Boolean> belts, boolean ignition) {
  public Cabin {
    belts = List.copyOf(belts);
  }

  /** With the ignition on. */
  public Cabin(@Nullable Impact impact, boolean sos, List<Boolean> belts) {
    this(impact, sos, belts, true);
  }

  Cabin withImpact(@Nullable Impact next) {
    return new Cabin(next, sos, belts, ignition);
  }

  Cabin withSos(boolean pressed) {
    return new Cabin(impact, pressed, belts, ignition);
  }

  Cabin withBelts(List<Boolean> next) {
    return new Cabin(impact, sos, next, ignition);
  }

  Cabin withIgnition(boolean on) {
    return new Cabin(impact, sos, belts, on);
  }
}
