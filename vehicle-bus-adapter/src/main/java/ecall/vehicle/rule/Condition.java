package ecall.vehicle.rule;

import ecall.vehicle.dbc.Signal;
import java.util.Arrays;

/** The values of one signal that a rule asks for. Each method that narrows it gives a new one. */
public final class Condition {
  private final Input input;
  private final long[] listed;
  private final boolean onlyListed;
  private final double low;
  private final double high;

  private Condition(Input input, long[] listed, boolean onlyListed, double low, double high) {
    this.input = input;
    this.listed = listed.clone();
    this.onlyListed = onlyListed;
    this.low = low;
    this.high = high;
  }

  /** Holds on these raw values. */
  public static Condition oneOf(Input input, long... raw) {
    return new Condition(input, raw, true, -Double.MAX_VALUE, Double.MAX_VALUE);
  }

  /** Holds on every finite value but these raw ones. */
  public static Condition except(Input input, long... raw) {
    return new Condition(input, raw, false, -Double.MAX_VALUE, Double.MAX_VALUE);
  }

  /** The physical value must also be this or more. */
  public Condition atLeast(double physical) {
    return within(physical - slack(physical), high);
  }

  /** The physical value must also be more than this. */
  public Condition above(double physical) {
    return within(physical + slack(physical), high);
  }

  /** The physical value must also be this or less. */
  public Condition atMost(double physical) {
    return within(low, physical + slack(physical));
  }

  /** The physical value must also be less than this. */
  public Condition below(double physical) {
    return within(low, physical - slack(physical));
  }

  private Condition within(double from, double to) {
    return new Condition(input, listed, onlyListed, Math.max(low, from), Math.min(high, to));
  }

  // Allows for rounding: in binary, 3 times 0.1 is a little above 0.3.
  private double slack(double physical) {
    Signal signal = input.signal();
    if (signal.type() != Signal.Type.FLOAT) {
      return Math.max(Math.abs(signal.factor()) * 1e-6, Math.ulp(physical));
    }
    return signal.length() == Float.SIZE ? Math.ulp((float) physical) / 2.0 : Math.ulp(physical);
  }

  /** The signal that it is about. */
  public Input input() {
    return input;
  }

  /** Whether it holds on that raw value. */
  public boolean holds(long raw) {
    double physical = input.signal().physical(raw);
    return isListed(raw) == onlyListed && physical >= low && physical <= high;
  }

  private boolean isListed(long raw) {
    for (long value : listed) {
      if (value == raw) {
        return true;
      }
    }
    return false;
  }

  /** Whether the signal has any value on which it holds. */
  public boolean canHold() {
    Signal signal = input.signal();
    if (signal.type() == Signal.Type.FLOAT || signal.length() == Long.SIZE) {
      return low <= high && (!onlyListed || listed.length > 0);
    }
    if (onlyListed) {
      for (long value : listed) {
        if (holds(value)) {
          return true;
        }
      }
      return false;
    }
    // Try the raw values from the lower bound up. Each listed exception rules out at most one.
    double edge = ((signal.factor() < 0 ? high : low) - signal.offset()) / signal.factor();
    long first = Math.min(Math.max(signal.minRaw(), (long) edge), signal.maxRaw());
    for (long step = 0; step <= Math.min(listed.length + 1L, signal.maxRaw() - first); step++) {
      if (holds(first + step)) {
        return true;
      }
    }
    return false;
  }

  @Override
  public String toString() {
    return input.name()
        + (onlyListed ? " in " : " not in ")
        + Arrays.toString(listed)
        + (low > -Double.MAX_VALUE ? " from " + low : "")
        + (high < Double.MAX_VALUE ? " to " + high : "");
  }
}
