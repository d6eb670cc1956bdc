package ecall.ivs.call;

import ecall.ivs.incident.Incident;
import ecall.ivs.line.CallType;
import ecall.ivs.line.Phone;
import ecall.ivs.time.Uptime;
import ecall.msd.Msd;
import ecall.msd.VehicleType;
import ecall.msd.Vin;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** Knows whose MSD the module may still hold, and overwrites it once that incident is erased. */
final class HeldMsd {
  private static final long NOTHING = 0;

  /** The MSD that overwrote an incident's. No incident has an even id. */
  private static final long BLANK = 2;

  /** That one, or else an incident's. */
  private static final long UNKNOWN = 4;

  private static final Duration TRY_AGAIN = Duration.ofMinutes(1);

  private final Phone phone;
  private long incidentId = NOTHING;
  private Uptime tryAgainAt = Uptime.NEVER;

  HeldMsd(Phone phone) {
    this.phone = phone;
  }

  long incidentId() {
    return incidentId;
  }

  boolean mayBeAnothers(Incident incident) {
    return incidentId != NOTHING && incidentId != incident.id();
  }

  /** The module may have taken that incident's MSD, or may have kept an earlier one. */
  void offered(long id) {
    if (incidentId == NOTHING) {
      incidentId = id;
    } else if (incidentId == BLANK) {
      incidentId = UNKNOWN;
    }
  }

  void restore(long stored) {
    incidentId = incidentId == NOTHING ? stored : incidentId;
  }

  void taken(Incident incident) {
    incidentId = incident.id();
    tryAgainAt = Uptime.NEVER;
  }

  /** A module that is given its MSD in advance may keep it across a restart. */
  void moduleRestarted() {
    if (!phone.capabilities().holdsMsd()) {
      incidentId = NOTHING;
    }
  }

  /** Call it only while the line is free and no call is owed. */
  void overwriteUnlessOf(@Nullable Incident open, Uptime now) {
    boolean erased =
        incidentId != NOTHING && incidentId != BLANK && (open == null || open.id() != incidentId);
    if (erased
        && phone.capabilities().holdsMsd()
        && (tryAgainAt.isNever() || now.hasReached(tryAgainAt))) {
      tryAgainAt = now.plus(TRY_AGAIN);
      phone.update(CallType.TEST, blank().encode());
    }
  }

  private static Msd blank() {
    return Msd.builder()
        .vehicleType(VehicleType.M1)
        .vin(Vin.of("0".repeat(17)))
        .occupants(0)
        .testCall(true)
        .build();
  }

  void overwritten() {
    incidentId = BLANK;
    tryAgainAt = Uptime.NEVER;
  }

  Uptime deadline() {
    return tryAgainAt;
  }
}
