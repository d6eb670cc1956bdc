package ecall.ivs.unit;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import ecall.ivs.call.CallStatus;
import ecall.ivs.fleet.LinkState;
import ecall.ivs.health.Fault;
import ecall.ivs.modem.Modem;
import ecall.ivs.modem.Network;
import ecall.ivs.modem.SimState;
import ecall.ivs.service.Version;
import ecall.vehicle.bus.BusCounters;
import ecall.vehicle.bus.VehicleBus;
import ecall.vehicle.gnss.GnssSnapshot;
import java.util.Map;

/** The answer to {@code ivs status}. It holds no position. Keys may be added, and never removed. */
final class StatusJson {
  private record Seen(
      CallStatus call, Modem.State modem, Network network, int signalDbm, SimState sim) {}

  private StatusJson() {}

  static JsonObject of(Unit unit) {
    Core core = unit.core;
    Modem modem = core.modem;
    Seen seen =
        core.read(
            nowMs ->
                new Seen(
                    core.controller.status(nowMs),
                    modem.state(),
                    modem.network(),
                    modem.signalDbm(),
                    modem.sim()));
    Map<Fault, String> faults = unit.faults.current();
    CallStatus.State state = seen.call().state();
    JsonObject json = new JsonObject();
    json.addProperty("version", Version.current());
    json.addProperty("mode", Labels.of(unit.config.call().mode()));
    json.add("call", call(seen.call()));
    json.addProperty("indicator", Labels.of(Housekeeping.light(unit, state, !faults.isEmpty())));
    json.addProperty("muted", Housekeeping.mutes(state));
    json.addProperty("modem", Labels.of(seen.modem()));
    json.add("network", network(seen.network(), seen.signalDbm()));
    json.addProperty("sim", Labels.of(seen.sim()));
    if (unit.facts.gnss != null) {
      json.add("gnss", gnss(unit.facts.whereabouts(Core.nowMs())));
    }
    VehicleBus bus = unit.facts.bus;
    if (bus != null) {
      json.add("bus", bus(bus.counters()));
    }
    if (unit.fleet != null) {
      json.add("fleet", fleet(unit.fleet.state()));
    }
    addFaults(json, faults);
    return json;
  }

  private static JsonObject call(CallStatus status) {
    JsonObject json = new JsonObject();
    json.addProperty("state", Labels.of(status.state()));
    if (status.trigger() != null) {
      json.addProperty("trigger", Labels.of(status.trigger()));
      json.addProperty("attempt", status.attempt());
    }
    JsonArray timers = new JsonArray();
    status
        .timersMs()
        .forEach(
            (timer, leftMs) -> {
              JsonObject entry = new JsonObject();
              entry.addProperty("name", Labels.of(timer));
              entry.addProperty("remainingMs", leftMs);
              timers.add(entry);
            });
    json.add("timers", timers);
    return json;
  }

  private static JsonObject network(Network network, int signalDbm) {
    JsonObject json = new JsonObject();
    json.addProperty("registration", Labels.of(network.registration()));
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

  private static void addFaults(JsonObject json, Map<Fault, String> faults) {
    JsonArray names = new JsonArray();
    JsonArray details = new JsonArray();
    faults.forEach(
        (fault, cause) -> {
          JsonObject detail = new JsonObject();
          detail.addProperty("name", fault.label());
          detail.addProperty("cause", cause);
          detail.addProperty("advice", fault.advice());
          names.add(fault.label());
          details.add(detail);
        });
    json.add("faults", names);
    json.add("faultDetails", details);
  }
}
