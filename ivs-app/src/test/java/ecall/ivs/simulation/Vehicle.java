package ecall.ivs.simulation;

import ecall.ivs.call.Environment;
import ecall.ivs.time.Dates;
import ecall.ivs.time.Utc;
import ecall.ivs.time.Utc.Source;
import ecall.msd.AdditionalData;
import ecall.msd.Msd;
import ecall.msd.MsdBuilder;
import ecall.msd.Position;
import ecall.msd.VehicleType;
import ecall.msd.Vin;

/** The car, with its receiver and its system clock. */
final class Vehicle implements Environment {
  static final Vin VIN = Vin.of("ECALLEXAMPLE02020");
  static final long NO_FIX = Long.MAX_VALUE / 2;
  private static final long THREE_FIXES_MS = 2_000;

  /** From when the receiver has a fix, by the true clock. */
  long fixFromMs = -THREE_FIXES_MS;

  /** How far the receiver's date is off, until it has held for three fixes. */
  long firstFixesSkewMs;

  boolean hasClock = true;
  long clockSkewMs;
  boolean fleetOnline = true;
  int occupants = 2;
  AdditionalData impact;
  RuntimeException failure;
  private final Time time;
  private long incidents;

  Vehicle(Time time) {
    this.time = time;
  }

  boolean hasFix() {
    return time.nowMs() >= fixFromMs;
  }

  void setFix(boolean fix) {
    fixFromMs = fix ? Math.min(fixFromMs, time.nowMs()) : NO_FIX;
  }

  boolean dateIsConfirmed() {
    return time.nowMs() >= fixFromMs + THREE_FIXES_MS;
  }

  /** South and west of zero, and further so with each millisecond. */
  Position position() {
    return new Position(-1_000 - (int) (time.nowMs() % 200_000_000), -2_000);
  }

  /** How long ago the vehicle was at the place that this MSD gives. */
  long ageOfPositionMs(Msd msd) {
    return Math.floorMod(msd.latitudeMas() - position().latitudeMas(), 200_000_000);
  }

  @Override
  public Msd observe(boolean crash) {
    if (failure != null) {
      throw failure;
    }
    MsdBuilder msd = Msd.builder().vehicleType(VehicleType.M1).vin(VIN).occupants(occupants);
    return (hasFix() ? msd.position(position(), true) : msd)
        .additionalData(crash ? impact : null)
        .build();
  }

  @Override
  public Dates today() {
    if (failure != null) {
      throw failure;
    }
    Utc gnss = null;
    if (dateIsConfirmed()) {
      gnss = new Utc(time.utcMs(), Source.GNSS);
    } else if (hasFix()) {
      gnss = new Utc(time.utcMs() + firstFixesSkewMs, Source.GNSS_UNCONFIRMED);
    }
    return new Dates(
        gnss, hasClock ? new Utc(time.utcMs() + clockSkewMs, Source.SYSTEM_CLOCK) : null);
  }

  @Override
  public boolean fleetOnline() {
    return fleetOnline;
  }

  @Override
  public long newIncidentId() {
    return 2 * ++incidents + 1;
  }
}
