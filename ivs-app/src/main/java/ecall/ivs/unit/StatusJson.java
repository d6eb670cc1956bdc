package ecall.ivs.unit;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import ecall.ivs.call.CallStatus;
import ecall.ivs.fleet.FleetLink;
import ecall.ivs.fleet.LinkState;
import ecall.ivs.health.ActiveFault;
import ecall.ivs.incident.Mode;
import ecall.ivs.modem.Modem;
import ecall.ivs.modem.Network;
import ecall.ivs.modem.SimState;
import ecall.ivs.numbers.NetworkSelection;
import ecall.ivs.numbers.NetworkSelection.Support;
import ecall.ivs.service.Version;
import ecall.ivs.text.Spelling;
import ecall.vehicle.bus.BusCounters;
import ecall.vehicle.bus.VehicleBus;
import ecall.vehicle.gnss.GnssSnapshot;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The answer to {@code ivs status}. It holds no position. Keys may be added, and never removed. */
final class StatusJson {
  private record ModuleView(
      Modem.State state,
      Network network,
      int signalDbm,
      SimState sim,
      boolean ecallOnlySim,
      Support ims) {}

  private final Lamp lamp;
  private final Mode mode;
  private final VehicleFacts facts;
  private final NetworkSelection networkSelection;
  private final @Nullable FleetLink fleet;
  private volatile @Nullable Hashes hashes;

  StatusJson(
      Lamp lamp,
      Mode mode,
      VehicleFacts facts,
      NetworkSelection networkSelection,
      @Nullable FleetLink fleet) {
    this.lamp = lamp;
    this.mode = mode;
    this.facts = facts;
    this.networkSelection = networkSelection;
    this.fleet = fleet;
  }

  void show(Hashes computed) {
    hashes = computed;
  }

  JsonObject read() {
    CallStatus call = lamp.core().status();
    JsonObject json = new JsonObject();
    json.addProperty("version", Version.current());
    json.addProperty("mode", Spelling.of(mode));
    json.add("call", call(call));
    json.addProperty("indicator", Spelling.of(lamp.light(call.state(), call.failing())));
    json.addProperty("muted", Lamp.mutes(call.state()));
    addModule(json);
    json.addProperty("ignition", Spelling.of(facts.ignition()));
    if (facts.hasReceiver()) {
      json.add("gnss", gnss(facts.whereabouts()));
    }
    VehicleBus bus = facts.bus();
    if (bus != null) {
      json.add("bus", bus(bus.counters()));
    }
    if (fleet != null) {
      json.add("fleet", fleet(fleet.state()));
    }
    Hashes known = hashes;
    if (known != null) {
      json.add("hashes", hashes(known));
    }
    addFaults(json, lamp.faults().active());
    return json;
  }

  /** The part of a status whose change a follower is told of. */
  static String followedPart(JsonObject status) {
    return String.valueOf(status.getAsJsonObject("call").get("state"))
        + status.get("indicator")
        + status.get("muted")
        + status.get("faults");
  }

  private void addModule(JsonObject json) {
    Modem modem = lamp.core().modem;
    ModuleView module =
        lamp.core()
            .read(
                nowMs ->
                    new ModuleView(
                        modem.state(),
                        modem.network(),
                        modem.signalDbm(),
                        modem.sim(),
                        modem.ecallOnlySim(),
                        networkSelection.imsEmergency()));
    JsonObject network = network(module.network, module.signalDbm);
    if (module.ims != Support.UNKNOWN) {
      network.addProperty("imsEmergency", module.ims == Support.YES);
    }
    json.addProperty("modem", Spelling.of(module.state));
    json.add("network", network);
    json.addProperty("sim", Spelling.of(module.sim));
    if (module.ecallOnlySim) {
      json.addProperty("ecallOnlySim", true);
    }
  }

  private static JsonObject hashes(Hashes known) {
    JsonObject json = new JsonObject();
    json.addProperty("software", known.software());
    json.addProperty("configuration", known.configuration());
    return json;
  }

  private static JsonObject call(CallStatus status) {
    JsonObject json = new JsonObject();
    json.addProperty("state", Spelling.of(status.state()));
    if (status.trigger() != null) {
      json.addProperty("trigger", Spelling.of(status.trigger()));
      json.addProperty("attempt", status.attempt());
    }
    JsonArray timers = new JsonArray();
    status
        .timers()
        .forEach(
            (timer, left) -> {
              JsonObject entry = new JsonObject();
              entry.addProperty("name", Spelling.of(timer));
              entry.addProperty("remainingMs", left.toMillis());
              timers.add(entry);
            });
    json.add("timers", timers);
    return json;
  }

  private static JsonObject network(Network network, int signalDbm) {
    JsonObject json = new JsonObject();
    json.addProperty("registration", Spelling.of(network.registration()));
    if (!network.mcc().isEmpty()) {
      json.addProperty("mcc", network.mcc());
      json.addProperty("mnc", network.mnc());
    }
    if (signalDbm != 0) {
      json.addProperty("signalDbm", signalDbm);
    }
    return json;
  }

  private static JsonObject gnss(GnssSnapshot fix) {
    JsonObject json = new JsonObject();
    json.addProperty("fix", fix.position().isPresent());
    json.addProperty("trusted", fix.trusted());
    fix.fixAgeMs().ifPresent(ageMs -> json.addProperty("fixAgeMs", ageMs));
    return json;
  }

  private static JsonObject bus(BusCounters counters) {
    JsonObject json = new JsonObject();
    json.addProperty("frames", counters.frames());
    json.addProperty("errors", counters.errors());
    json.addProperty("e2eFailures", counters.e2eFailures());
    return json;
  }

  private static JsonObject fleet(LinkState link) {
    JsonObject json = new JsonObject();
    json.addProperty("online", link.online());
    json.addProperty("problem", link.problem());
    json.addProperty("waiting", link.waiting());
    json.addProperty("sent", link.sent());
    json.addProperty("expired", link.expired());
    json.addProperty("dropped", link.dropped());
    return json;
  }

  private static void addFaults(JsonObject json, List<ActiveFault> faults) {
    JsonArray names = new JsonArray();
    JsonArray details = new JsonArray();
    for (ActiveFault active : faults) {
      JsonObject detail = new JsonObject();
      detail.addProperty("name", active.fault().label());
      detail.addProperty("cause", active.cause());
      detail.addProperty("advice", active.fault().advice());
      detail.addProperty("minor", active.minor());
      names.add(active.fault().label());
      details.add(detail);
    }
    json.add("faults", names);
    json.add("faultDetails", details);
  }
}
