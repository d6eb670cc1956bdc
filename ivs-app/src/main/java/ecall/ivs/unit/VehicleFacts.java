package ecall.ivs.unit;

import ecall.ivs.call.Environment;
import ecall.ivs.call.VehicleIdentity;
import ecall.ivs.fleet.FleetLink;
import ecall.ivs.time.Clocks;
import ecall.ivs.time.Dates;
import ecall.msd.Direction;
import ecall.msd.Msd;
import ecall.msd.MsdBuilder;
import ecall.msd.Position;
import ecall.msd.Vin;
import ecall.vehicle.bus.Ignition;
import ecall.vehicle.bus.Impact;
import ecall.vehicle.bus.VehicleBus;
import ecall.vehicle.gnss.GnssReceiver;
import ecall.vehicle.gnss.GnssSnapshot;
import ecall.vehicle.gnss.Location;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/** Puts what the configuration, the bus and the receiver know into an MSD. */
final class VehicleFacts implements Environment {
  private static final int MAX_OCCUPANTS = 254;

  private final VehicleIdentity identity;
  private final @Nullable FleetLink fleet;
  private final @Nullable Pretence pretence;
  private final Random ids;
  private final DateReader dates = new DateReader();

  // Each is set once its thread runs, which may be just after that thread's first report.
  private volatile @Nullable VehicleBus bus;
  private volatile @Nullable GnssReceiver gnss;

  private record Pretence(Impact impact, GnssSnapshot whereabouts) {}

  VehicleFacts(VehicleIdentity identity, @Nullable FleetLink fleet) {
    this(identity, fleet, null);
  }

  private VehicleFacts(
      VehicleIdentity identity, @Nullable FleetLink fleet, @Nullable Pretence pretence) {
    this.identity = identity;
    this.fleet = fleet;
    this.pretence = pretence;
    ids = new Random(Clocks.seed() ^ identity.vin().toString().hashCode());
  }

  /** A copy for a rehearsal. Without an impact and a track, much of the code would stay cold. */
  VehicleFacts pretending(Impact impact, GnssSnapshot whereabouts) {
    VehicleFacts copy = new VehicleFacts(identity, null, new Pretence(impact, whereabouts));
    copy.bus = bus;
    return copy;
  }

  void use(VehicleBus started) {
    bus = started;
  }

  void use(GnssReceiver started) {
    gnss = started;
  }

  @Nullable VehicleBus bus() {
    return bus;
  }

  boolean hasReceiver() {
    return gnss != null;
  }

  Ignition ignition() {
    VehicleBus heard = bus;
    return heard == null ? Ignition.UNKNOWN : heard.ignition();
  }

  GnssSnapshot whereabouts() {
    if (pretence != null) {
      return pretence.whereabouts();
    }
    GnssReceiver receiver = gnss;
    return receiver == null ? GnssSnapshot.NONE : receiver.snapshot(Clocks.monotonicMs());
  }

  @Override
  public Msd observe(boolean crash) {
    MsdBuilder msd =
        Msd.builder()
            .version(identity.msdVersion())
            .vehicleType(identity.type())
            .vin(identity.vin())
            .propulsion(identity.propulsion());
    locate(msd, whereabouts());
    VehicleBus heard = bus;
    if (heard != null) {
      Optional<String> vin = heard.vin();
      if (vin.isPresent()) {
        msd.vin(Vin.of(vin.get()));
      }
      OptionalInt occupants = heard.occupants();
      if (occupants.isPresent()) {
        msd.occupants(Math.min(occupants.getAsInt(), MAX_OCCUPANTS));
      }
      if (crash) {
        Impact impact = pretence == null ? heard.impact() : pretence.impact();
        msd.additionalData(ImpactData.of(identity.additionalData(), impact));
      }
    }
    return msd.build();
  }

  private static void locate(MsdBuilder msd, GnssSnapshot fix) {
    if (fix.position().isEmpty()) {
      return;
    }
    List<Location> earlier = fix.earlier();
    msd.position(position(fix.position().get()), fix.trusted())
        .recentPositions(
            earlier.isEmpty() ? null : position(earlier.get(0)),
            earlier.size() < 2 ? null : position(earlier.get(1)));
    if (fix.headingDegrees().isPresent()) {
      msd.direction(Direction.ofDegrees(fix.headingDegrees().getAsDouble()));
    }
  }

  private static Position position(Location location) {
    return new Position(location.latitudeMas(), location.longitudeMas());
  }

  @Override
  public Dates today() {
    return dates.read(whereabouts(), Clocks.systemUtcMs(), Clocks.uptime());
  }

  @Override
  public boolean fleetOnline() {
    return fleet != null && fleet.online();
  }

  @Override
  public long newIncidentId() {
    return ids.nextLong() | 1;
  }
}
