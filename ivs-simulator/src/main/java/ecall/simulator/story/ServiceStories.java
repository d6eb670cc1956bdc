package ecall.simulator.story;

import ecall.simulator.bench.Bench;
import ecall.simulator.bench.UnitSettings;
import ecall.simulator.car.Impact;
import ecall.simulator.module.Dial.Kind;
import ecall.simulator.network.FarEnds.CallCentre;
import java.io.IOException;

/** A fleet's own call centre, with the 112 eCall behind it. */
final class ServiceStories {
  /** The unit takes a call that is cleared within 15 s for an announcement. */
  private static final int CONVERSATION_MS = 16_000;

  private ServiceStories() {}

  static void settings(UnitSettings settings) {
    settings.set("service.number", Bench.CALL_CENTRE).set("service.answer_within", "5s");
  }

  static void answered(Stage stage) throws IOException {
    Bench bench = stage.bench;
    crashWhileOnline(stage);

    stage.awaitCallState("connected");
    stage.check(
        "the number is the centre's",
        bench.psap().calls().get(0).dial().number().equals(Bench.CALL_CENTRE));
    stage.await(
        "an MSD at the backend",
        () -> bench.fleet().events().stream().anyMatch(event -> event.hasMsdSent()));
    stage.pass(CONVERSATION_MS);
    stage.clearDown();
    stage.checkCalls(Kind.ORDINARY);
  }

  static Story.Script fallingBack(CallCentre centre) {
    return stage -> {
      stage.bench.module().setCallCentre(centre);
      crashWhileOnline(stage);

      stage.check("the PSAP's MSD tells of a crash", stage.nextMsd().automatic());
      stage.awaitCallState("connected");
      stage.clearDown();
      stage.checkCalls(Kind.ORDINARY, Kind.AUTOMATIC);
    };
  }

  /** Without the fleet link, which carries the MSD, the unit would dial 112 at once. */
  private static void crashWhileOnline(Stage stage) throws IOException {
    stage.startUnit();
    stage.awaitStatus(
        "the fleet link", status -> status.getAsJsonObject("fleet").get("online").getAsBoolean());
    stage.bench.car().crash(Impact.FRONT);
  }
}
