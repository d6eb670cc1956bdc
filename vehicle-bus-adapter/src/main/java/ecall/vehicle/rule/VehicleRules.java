package ecall.vehicle.rule;

import ecall.vehicle.dbc.Message;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What the signals of one vehicle mean. All messages come from one {@code Dbc}. */
public final class VehicleRules {
  /** What a rule tells. There may be several rules for each. */
  public enum Role {
    /** Any one that holds is a crash. */
    CRASH,
    /** Each is an SOS button, which is down while it holds. */
    SOS,
    /** Each that holds is an occupant. */
    SEAT,
    /** The impact came from the front. */
    FRONT,
    /** The impact came from the rear. */
    REAR,
    /** The impact came from the driver's side. */
    DRIVER_SIDE,
    /** The impact came from the other side. */
    PASSENGER_SIDE,
    /** The vehicle rolled over. */
    ROLLOVER,
    /** The ignition is on while any one holds. While it is off, a silent bus is no fault. */
    IGNITION
  }

  private final Map<Role, List<Rule>> rules = new EnumMap<>(Role.class);
  private final IdentityHashMap<Message, Reception> receptions;
  private final VinSignals vin;
  private final Optional<DeltaVSignals> deltaV;

  private VehicleRules(Builder builder) {
    for (Map.Entry<Role, List<Rule>> entry : builder.rules.entrySet()) {
      rules.put(entry.getKey(), List.copyOf(entry.getValue()));
    }
    receptions = new IdentityHashMap<>(builder.receptions);
    vin = builder.vin;
    deltaV = Optional.ofNullable(builder.deltaV);
  }

  /** Starts with no rules. */
  public static Builder builder() {
    return new Builder();
  }

  /** The rules of a role, in the order that they were added. */
  public List<Rule> of(Role role) {
    return rules.getOrDefault(role, List.of());
  }

  /** How a message is received: as was set, or else {@link Reception#of}. */
  public Reception reception(Message message) {
    Reception reception = receptions.get(message);
    return reception == null ? Reception.of(message) : reception;
  }

  /** Where the VIN is broadcast. */
  public VinSignals vin() {
    return vin;
  }

  /** Where the change of speed is reported. */
  public Optional<DeltaVSignals> deltaV() {
    return deltaV;
  }

  /** Collects the rules. */
  public static final class Builder {
    private final Map<Role, List<Rule>> rules = new EnumMap<>(Role.class);
    private final IdentityHashMap<Message, Reception> receptions = new IdentityHashMap<>();
    private VinSignals vin = VinSignals.NONE;
    private @Nullable DeltaVSignals deltaV;

    private Builder() {}

    /** Adds a rule. */
    public Builder add(Role role, Rule rule) {
      List<Rule> list = rules.getOrDefault(role, new ArrayList<>());
      list.add(rule);
      rules.put(role, list);
      return this;
    }

    /** Sets how a message is received. */
    public Builder receive(Reception reception) {
      receptions.put(reception.message(), reception);
      return this;
    }

    /** Sets where the VIN is broadcast. */
    public Builder vin(VinSignals signals) {
      vin = signals;
      return this;
    }

    /** Sets where the change of speed is reported. */
    public Builder deltaV(DeltaVSignals signals) {
      deltaV = signals;
      return this;
    }

    /** The rules so far. */
    public VehicleRules build() {
      return new VehicleRules(this);
    }
  }
}
