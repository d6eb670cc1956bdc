package ecall.simulator.story;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import ecall.simulator.bench.Bench;
import ecall.simulator.module.Dial.Kind;
import ecall.simulator.network.Country;
import ecall.simulator.network.Warning;
import ecall.simulator.timeline.Entry.Source;
import java.io.IOException;
import java.util.List;

/** What the network tells the car. */
final class NetworkStories {
  private NetworkStories() {}

  static void earthquake(Stage stage) throws IOException {
    Bench bench = stage.bench;
    bench.module().enter(Country.JAPAN);
    stage.startUnit();
    stage.await("the unit to ask for warnings", bench.module()::reportsWarnings);

    bench.module().broadcast(Warning.earthquake(1));

    stage.awaitStatus(
        "the warning on the indicator",
        status -> status.get("indicator").getAsString().equals("warning"));
    bench.timeline().step(Source.UNIT, "Shows the warning on its indicator");
    stage.check("it is an earthquake", values(bench, "warnings", "type").contains("earthquake"));

    // A module forgets its duplicates when it restarts, so this time only the unit can tell.
    bench.module().restart();
    stage.await("the unit to ask for warnings again", bench.module()::reportsWarnings);
    bench.module().broadcast(Warning.earthquake(1));
    bench.module().broadcast(Warning.earthquake(2));

    stage.await("the second warning", () -> values(bench, "warnings", "serial").contains("0020"));
    stage.check("the repeat is dropped", values(bench, "warnings", "serial").size() == 2);
    bench.timeline().step(Source.UNIT, "Lists two warnings: it has dropped the repeat");
    stage.checkCalls();
  }

  static void abroad(Stage stage) throws IOException {
    Bench bench = stage.bench;
    stage.startUnit();

    bench.module().enter(Country.SWITZERLAND);

    stage.await("the Swiss numbers", () -> values(bench, "numbers", "number").contains("1414"));
    String numbers = String.join(", ", values(bench, "numbers", "number"));
    bench.timeline().step(Source.UNIT, "Knows these emergency numbers: " + numbers);
    bench.timeline().step(Source.CAR, "Someone runs 'ivs call mountain'");
    bench.control().ask("call mountain");
    stage.await("the call to connect", bench.psap()::inCall);
    stage.check("the number is 1414", bench.psap().calls().get(0).dial().number().equals("1414"));
    stage.checkCalls(Kind.EMERGENCY);
  }

  private static List<String> values(Bench bench, String request, String key) {
    JsonArray list = bench.control().ask(request).getAsJsonArray();
    return list.asList().stream()
        .map(JsonElement::getAsJsonObject)
        .map(entry -> entry.get(key).getAsString())
        .toList();
  }
}
