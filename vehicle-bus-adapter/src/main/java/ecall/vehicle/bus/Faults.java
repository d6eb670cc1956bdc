package ecall.vehicle.bus;

import ecall.vehicle.bus.BusListener.Part;
import java.io.IOException;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Tells the listener of changes only. A part has healed once none of its checks fails. */
final class Faults {
  enum Check {
    SOURCE(Part.BUS),
    OTHER_MESSAGES(Part.BUS),
    CRASH_MESSAGES(Part.CRASH_SENSOR),
    WIRED_BUTTON(Part.SOS_BUTTON),
    SOS_MESSAGES(Part.SOS_BUTTON);

    private final Part part;

    Check(Part part) {
      this.part = part;
    }
  }

  private final Map<Check, String> causes = new EnumMap<>(Check.class);
  private final BusListener listener;

  Faults(BusListener listener) {
    this.listener = listener;
  }

  /** Sets why a check fails, or with null that it passes. */
  synchronized void set(Check check, @Nullable String cause) {
    if (Objects.equals(cause, causes.get(check))) {
      return;
    }
    String before = causeOf(check.part);
    if (cause == null) {
      causes.remove(check);
    } else {
      causes.put(check, cause);
    }
    String after = causeOf(check.part);
    if (after == null) {
      listener.healed(check.part);
    } else if (!after.equals(before)) {
      listener.fault(check.part, after);
    }
  }

  /** Why a device's session ended. Anything but I/O is a bug, and is named by its class. */
  static String describe(Throwable cause) {
    String message = cause.getMessage();
    return cause instanceof IOException && message != null ? message : cause.toString();
  }

  private @Nullable String causeOf(Part part) {
    for (Map.Entry<Check, String> entry : causes.entrySet()) {
      if (entry.getKey().part == part) {
        return entry.getValue();
      }
    }
    return null;
  }
}
