package ecall.ivs.unit;

import ecall.ivs.call.Surroundings;
import ecall.ivs.call.VehicleIdentity;
import ecall.msd.Direction;
import ecall.msd.Msd;
import ecall.msd.MsdBuilder;
import ecall.msd.Position;
import ecall.msd.Vin;
import ecall.vehicle.bus.Impact;
import ecall.vehicle.bus.VehicleBus;
import ecall.vehicle.gnss.GnssReceiver;
import ecall.vehicle.gnss.GnssSnapshot;
import ecall.vehicle.gnss.Location;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/** Puts what the configuration, the bus and the receiver know into an MSD. */
final class VehicleFacts implements Surroundings {
  /** 2026-01-01. A system clock from before this software existed has never been set. */
  private static final long EARLIEST_UTC_MS = 1_767_225_600_000L;

  private static final int MAX_OCCUPANTS = 254;

  // Each is set once its thread runs, which may be just after that thread's first report.
  volatile @Nullable VehicleBus bus;
  volatile @Nullable GnssReceiver gnss;

  private final VehicleIdentity identity;
  private final @Nullable Impact pretended;
  private final Random ids;

  VehicleFacts(VehicleIdentity identity) {
    this(identity, null);
  }

  private VehicleFacts(VehicleIdentity identity, @Nullable Impact pretended) {
    this.identity = identity;
    this.pretended = pretended;
    // SecureRandom would load the security providers, and can wait for entropy after a boot.
    long seed = System.nanoTime() ^ (System.currentTimeMillis() << 20);
    ids = new Random(seed ^ identity.vin().toString().hashCode());
  }

  /** A copy for a rehearsal. Without an impact, the code for additional data would stay cold. */
  VehicleFacts pretending(Impact impact) {
    VehicleFacts copy = new VehicleFacts(identity, impact);
    copy.bus = bus;
    copy.gnss = gnss;
    return copy;
  }

  GnssSnapshot whereabouts(long nowMs) {
    GnssReceiver receiver = gnss;
    return receiver == null ? GnssSnapshot.NONE : receiver.snapshot(nowMs);
  }

  @Override
  public Msd observe(boolean crash, long nowMs) {
    MsdBuilder msd =
        Msd.builder()
            .version(identity.msdVersion())
            .vehicleType(identity.type())
            .vin(identity.vin())
            .propulsion(identity.propulsion());
    locate(msd, whereabouts(nowMs));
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
        Impact impact = Objects.requireNonNullElse(pretended, heard.impact());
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
  public long gnssUtcMs(long nowMs) {
    return whereabouts(nowMs).utcMs().orElse(0);
  }

  @Override
  public long systemUtcMs() {
    long utcMs = System.currentTimeMillis();
    return utcMs < EARLIEST_UTC_MS ? 0 : utcMs;
  }

  @Override
  public long newIncidentId() {
    return ids.nextLong() | 1;
  }
}
