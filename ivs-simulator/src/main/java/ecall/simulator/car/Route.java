package ecall.simulator.car;

/** A way that the car takes. */
public interface Route {
  /** Lets time pass, in which the car drives on or comes to a stop. */
  void advance(double seconds, boolean driving);

  Place place();

  /** Whether the sky can be seen from here. */
  boolean hasFix();
}
