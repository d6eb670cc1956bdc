package ecall.simulator.car;

import java.util.List;

/** How one model of car puts its state on the bus. */
public interface Wiring {
  /** The next frame of each message, with the one that tells of a crash last. */
  List<Frame> frames(Cabin cabin);

  /** The names of the seats whose belts are on the bus. */
  List<String> seats();

  /** Whether a crash can be shown on this bus. */
  boolean hasCrash();

  /** Whether the car has an SOS button, on the bus or on a wire. */
  boolean hasSos();

  /** Whether the ignition can be shown on this bus, both on and off. */
  boolean hasIgnition();
}
