package ecall.simulator.console;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import ecall.ivs.text.Spelling;
import ecall.simulator.broker.Fleet;
import ecall.simulator.car.Cabin;
import ecall.simulator.car.Car;
import ecall.simulator.car.Impact;
import ecall.simulator.car.Place;
import ecall.simulator.module.CellularModule;
import ecall.simulator.network.Conditions;
import ecall.simulator.network.Country;
import java.util.List;

/** The car, the network and the fleet, as the page shows them. */
final class DevicesJson {
  private DevicesJson() {}

  static JsonObject of(Car car) {
    Cabin cabin = car.cabin();
    Impact impact = cabin.impact();
    Place place = car.receiver().place();
    JsonObject json = new JsonObject();
    json.addProperty("driving", car.isDriving());
    json.addProperty("speedKmh", Math.round(place.metresPerSecond() * 3.6));
    json.addProperty("tunnel", car.receiver().inTunnel());
    json.addProperty("impact", impact == null ? null : Spelling.of(impact));
    json.addProperty("hasIgnition", car.wiring().hasIgnition());
    json.addProperty("ignition", cabin.ignition());
    json.addProperty("busAsleep", car.isBusAsleep());
    json.addProperty("hasCrash", car.wiring().hasCrash());
    json.addProperty("canCrash", car.canCrash());
    json.addProperty("hasSos", car.wiring().hasSos());
    json.addProperty("sos", cabin.sos());
    json.addProperty("bus", !car.isBusCut());
    JsonArray seats = new JsonArray();
    List<String> names = car.wiring().seats();
    for (int i = 0; i < names.size(); i++) {
      JsonObject seat = new JsonObject();
      seat.addProperty("name", names.get(i));
      seat.addProperty("fastened", cabin.belts().get(i));
      seats.add(seat);
    }
    json.add("seats", seats);
    return json;
  }

  static JsonObject of(CellularModule module) {
    Conditions conditions = module.conditions();
    JsonObject json = new JsonObject();
    json.addProperty("dialect", module.dialect().label());
    json.addProperty("moduleRunning", module.isRunning());
    json.addProperty("hasEcall", module.dialect().profile().hasEcall());
    json.addProperty("delayMs", module.delayMs());
    json.addProperty("route", Spelling.of(module.farEnds().emergency()));
    json.addProperty("centre", Spelling.of(module.farEnds().centre()));
    json.addProperty("coverage", conditions.coverage());
    json.addProperty("sim", Spelling.of(conditions.sim()));
    json.addProperty("country", Spelling.of(conditions.country()));
    JsonObject countries = new JsonObject();
    for (Country country : Country.values()) {
      countries.addProperty(Spelling.of(country), country.label());
    }
    json.add("countries", countries);
    return json;
  }

  static JsonObject of(Fleet fleet) {
    JsonObject json = new JsonObject();
    json.addProperty("reachable", !fleet.isCut());
    json.addProperty("presence", fleet.presence());
    json.addProperty("events", fleet.events().size());
    return json;
  }
}
