package ecall.msd;

import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;

/**
 * ERA-GLONASS additional data (GOST 33464), of relative OID 1.4.1 or 1.4.2. A map lacks the flags
 * that the vehicle did not report, and an empty map is left out.
 *
 * @param format the OID's last number, 1 or 2
 * @param severity the crash's severity, 0 to 2047
 * @param diagnostics the unit's self-test; true is a fault
 * @param crash the kind of crash
 * @param coordinateSystem that of the MSD's position; format 1 has only WGS 84
 */
public record EraGlonassData(
    int format,
    OptionalInt severity,
    Map<Diagnostic, Boolean> diagnostics,
    Map<Crash, Boolean> crash,
    CoordinateSystem coordinateSystem) {
  private static final int SEVERITY_BITS = 11;

  /** A fault that a unit tests itself for. */
  public enum Diagnostic {
    // In wire order.
    /** The microphone is badly connected. */
    MICROPHONE_CONNECTION,
    /** The microphone has failed. */
    MICROPHONE,
    /** The right speaker has failed. */
    RIGHT_SPEAKER,
    /** The left speaker has failed. */
    LEFT_SPEAKER,
    /** The speakers have failed. */
    SPEAKERS,
    /** The ignition line cannot be read. */
    IGNITION_LINE,
    /** The SIM has failed. */
    SIM,
    /** The status indicator has failed. */
    INDICATOR,
    /** The backup battery has failed. */
    BATTERY,
    /** The backup battery is low. */
    BATTERY_LOW,
    /** The crash sensor has failed. */
    CRASH_SENSOR,
    /** The firmware image is corrupt. */
    FIRMWARE_IMAGE,
    /** The link to the cellular module has failed. */
    MODULE_INTERFACE,
    /** The GNSS receiver has failed. */
    GNSS_RECEIVER,
    /** The receiver's integrity monitoring reports a problem. */
    RAIM,
    /** The GNSS antenna has failed. */
    GNSS_ANTENNA,
    /** The cellular module has failed. */
    MODULE,
    /** The event memory is full. */
    EVENT_MEMORY,
    /** The crash profile memory is full. */
    CRASH_PROFILE_MEMORY,
    /** There is another critical fault. */
    OTHER_CRITICAL,
    /** There is another fault, which is not critical. */
    OTHER
  }

  /** A kind of crash. */
  public enum Crash {
    // In wire order.
    /** A hit at the front. */
    FRONT,
    /** A hit on the left. */
    LEFT,
    /** A hit on the right. */
    RIGHT,
    /** A hit at the rear. */
    REAR,
    /** A rollover. */
    ROLLOVER,
    /** A hit on either side. */
    SIDE,
    /** A hit at the front or on a side. */
    FRONT_OR_SIDE,
    /** Another kind of crash. */
    OTHER
  }

  /** The datum of a position. */
  public enum CoordinateSystem {
    /** That of GPS, and the default. */
    WGS84,
    /** That of GLONASS. */
    PZ90
  }

  /**
   * Makes the data, with its own copies of the maps.
   *
   * @param format 1 or 2
   * @param severity the severity, if known
   * @param diagnostics the reported faults
   * @param crash the reported kinds of crash
   * @param coordinateSystem the datum
   * @throws IllegalArgumentException if a number is out of range, or format 1 is given PZ-90
   */
  public EraGlonassData {
    Range.check("format", format, 1, 2);
    Range.check("severity", severity.orElse(0), 0, (1 << SEVERITY_BITS) - 1);
    if (Objects.requireNonNull(coordinateSystem) == CoordinateSystem.PZ90 && format == 1) {
      throw new IllegalArgumentException("coordinateSystem: PZ-90 needs OID 1.4.2");
    }
    diagnostics = Collections.unmodifiableMap(new TreeMap<>(Map.copyOf(diagnostics)));
    crash = Collections.unmodifiableMap(new TreeMap<>(Map.copyOf(crash)));
  }

  /**
   * Decodes additional data, if it is of this kind.
   *
   * @param data any additional data
   * @return its parts, or empty if the OID is neither 1.4.1 nor 1.4.2
   * @throws MsdFormatException if the OID is one of those and the data is malformed; the bit offset
   *     counts from the start of the data
   */
  public static Optional<EraGlonassData> from(AdditionalData data) {
    int format = data.hasOid(oid(1)) ? 1 : 2;
    if (!data.hasOid(oid(format))) {
      return Optional.empty();
    }
    BitReader in = data.reader();
    boolean extended = in.flag("eraGlonass extended");
    boolean hasSeverity = in.flag("severity present");
    boolean hasDiagnostics = in.flag("diagnostics present");
    boolean hasCrash = in.flag("crash present");
    boolean hasSystem = format == 2 && in.flag("coordinateSystem present");
    OptionalInt severity =
        hasSeverity ? OptionalInt.of(in.unsigned("severity", SEVERITY_BITS)) : OptionalInt.empty();
    Map<Diagnostic, Boolean> diagnostics =
        hasDiagnostics ? readFlags(in, "diagnostics", Diagnostic.values()) : Map.of();
    Map<Crash, Boolean> crash = hasCrash ? readFlags(in, "crash", Crash.values()) : Map.of();
    // One bit by X.691. Legato sends two, 01 or 10, whose first bit has the same meaning.
    boolean pz90 = hasSystem && in.flag("coordinateSystem");
    if (extended) {
      in.skipAdditions("eraGlonass additions");
    }
    CoordinateSystem system = pz90 ? CoordinateSystem.PZ90 : CoordinateSystem.WGS84;
    return Optional.of(new EraGlonassData(format, severity, diagnostics, crash, system));
  }

  /** {@return these parts, encoded under the OID of their format} */
  public AdditionalData toAdditionalData() {
    boolean pz90 = coordinateSystem == CoordinateSystem.PZ90;
    int bits = 3 + format + (severity.isPresent() ? SEVERITY_BITS : 0) + (pz90 ? 1 : 0);
    bits += flagBits(diagnostics, Diagnostic.values()) + flagBits(crash, Crash.values());
    BitWriter out = new BitWriter((bits + 7) / 8);
    out.flag(false); // No extension.
    out.flag(severity.isPresent());
    out.flag(!diagnostics.isEmpty());
    out.flag(!crash.isEmpty());
    if (format == 2) {
      out.flag(pz90);
    }
    if (severity.isPresent()) {
      out.put(SEVERITY_BITS, severity.getAsInt());
    }
    writeFlags(out, diagnostics, Diagnostic.values());
    writeFlags(out, crash, Crash.values());
    if (pz90) {
      out.flag(true);
    }
    return new AdditionalData(oid(format), out.finish());
  }

  private static byte[] oid(int format) {
    return new byte[] {1, 4, (byte) format};
  }

  private static <K> Map<K, Boolean> readFlags(BitReader in, String field, K[] keys) {
    long present = in.take(field, keys.length);
    Map<K, Boolean> flags = new TreeMap<>();
    for (int i = 0; i < keys.length; i++) {
      if (((present >> (keys.length - 1 - i)) & 1) != 0) {
        flags.put(keys[i], in.flag(field));
      }
    }
    return flags;
  }

  private static <K> int flagBits(Map<K, Boolean> flags, K[] keys) {
    return flags.isEmpty() ? 0 : keys.length + flags.size();
  }

  private static <K> void writeFlags(BitWriter out, Map<K, Boolean> flags, K[] keys) {
    if (flags.isEmpty()) {
      return;
    }
    for (K key : keys) {
      out.flag(flags.containsKey(key));
    }
    for (boolean value : flags.values()) {
      out.flag(value);
    }
  }
}
