package ecall.ivs.simulation;

import ecall.ivs.call.Surroundings;
import ecall.msd.AdditionalData;
import ecall.msd.Msd;
import ecall.msd.MsdBuilder;
import ecall.msd.Position;
import ecall.msd.VehicleType;
import ecall.msd.Vin;
import java.util.ArrayList;
import java.util.List;

/**
 * The car and its clocks. Its VIN ends in the number of the latest incident, and the unit keeps an
 * incident's first VIN. So each MSD says which incident it belongs to.
 */
final class Vehicle implements Surroundings {
  private static final String VIN_START = "ECALLTEST";
  private static final int VIN_SERIAL = 10_000_000;

  /** When an incident began, by the true clock and by the best one that the unit had. */
  record Birth(long atMs, long timestamp) {}

  final List<Birth> births = new ArrayList<>();
  boolean hasFix = true;
  boolean hasClock = true;
  long clockSkewMs;
  int occupants = 2;
  AdditionalData impact;
  RuntimeException failure;
  private final Time time;

  Vehicle(Time time) {
    this.time = time;
  }

  /** South and west of zero, and further so with each millisecond. */
  Position position() {
    return new Position(-1_000 - (int) (time.nowMs() % 200_000_000), -2_000);
  }

  static int incidentOf(Msd msd) {
    return Integer.parseInt(msd.vin().toString().substring(VIN_START.length())) - VIN_SERIAL;
  }

  static MsdBuilder msdOf(int incident) {
    return Msd.builder()
        .vehicleType(VehicleType.M1)
        .vin(Vin.of(VIN_START + (VIN_SERIAL + incident)));
  }

  @Override
  public Msd observe(boolean crash, long nowMs) {
    if (failure != null) {
      throw failure;
    }
    MsdBuilder msd = msdOf(births.size()).occupants(occupants);
    return (hasFix ? msd.position(position(), true) : msd)
        .additionalData(crash ? impact : null)
        .build();
  }

  @Override
  public long gnssUtcMs(long nowMs) {
    return hasFix ? time.utcMs() : 0;
  }

  @Override
  public long systemUtcMs() {
    return hasClock ? time.utcMs() + clockSkewMs : 0;
  }

  @Override
  public long newIncidentId() {
    births.add(new Birth(time.nowMs(), (hasFix ? time.utcMs() : systemUtcMs()) / 1000));
    return births.size();
  }
}
