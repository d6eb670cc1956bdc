package ecall.ivs.unit;

import ecall.ivs.call.VehicleIdentity.AdditionalDataKind;
import ecall.msd.AdditionalData;
import ecall.msd.EraGlonassData;
import ecall.msd.EraGlonassData.CoordinateSystem;
import ecall.msd.EraGlonassData.Crash;
import ecall.msd.EuroNcapIncident;
import ecall.vehicle.bus.Impact;
import java.util.EnumMap;
import java.util.Map;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** What the bus said of an impact, as an MSD's additional data. */
final class ImpactData {
  /** Euro NCAP's form has no way to leave delta-v out. */
  private static final Impact.DeltaV NOT_MEASURED = new Impact.DeltaV(100, 0, 0);

  private ImpactData() {}

  /** Null unless the configuration asks for it, and the bus has said something. */
  static @Nullable AdditionalData of(AdditionalDataKind kind, Impact impact) {
    boolean placed = impact.side().isPresent() || impact.rollover().isPresent();
    if (kind == AdditionalDataKind.EURO_NCAP && (placed || impact.deltaV().isPresent())) {
      return euroNcap(impact);
    }
    return kind == AdditionalDataKind.ERA_GLONASS && placed ? eraGlonass(impact) : null;
  }

  private static AdditionalData euroNcap(Impact impact) {
    EuroNcapIncident.Impact side =
        impact.side().isEmpty()
            ? EuroNcapIncident.Impact.UNKNOWN
            : switch (impact.side().get()) {
              case FRONT -> EuroNcapIncident.Impact.FRONT;
              case REAR -> EuroNcapIncident.Impact.REAR;
              case DRIVER_SIDE -> EuroNcapIncident.Impact.DRIVER_SIDE;
              case PASSENGER_SIDE -> EuroNcapIncident.Impact.OTHER_SIDE;
            };
    Impact.DeltaV deltaV = impact.deltaV().orElse(NOT_MEASURED);
    return new EuroNcapIncident(side, impact.rollover(), deltaV.range(), deltaV.x(), deltaV.y())
        .toAdditionalData();
  }

  private static AdditionalData eraGlonass(Impact impact) {
    Map<Crash, Boolean> crash = new EnumMap<>(Crash.class);
    if (impact.side().isPresent()) {
      Crash side =
          switch (impact.side().get()) {
            case FRONT -> Crash.FRONT;
            case REAR -> Crash.REAR;
            // Left and right would need to know where the steering wheel is.
            case DRIVER_SIDE, PASSENGER_SIDE -> Crash.SIDE;
          };
      crash.put(side, true);
    }
    if (impact.rollover().isPresent()) {
      crash.put(Crash.ROLLOVER, impact.rollover().get());
    }
    return new EraGlonassData(1, OptionalInt.empty(), Map.of(), crash, CoordinateSystem.WGS84)
        .toAdditionalData();
  }
}
