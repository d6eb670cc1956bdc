package ecall.simulator.car;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the car's control units know, and put on the bus.
 *
 * @param impact null while the car is whole
 * @param belts whether each seat's belt is fastened
 */
public record Cabin(@Nullable Impact impact, boolean sos, List<Boolean> belts) {
  public Cabin {
    belts = List.copyOf(belts);
  }
}
