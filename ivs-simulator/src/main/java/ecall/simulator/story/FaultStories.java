package ecall.simulator.story;

import ecall.ivs.failure.Failure;
import ecall.ivs.profile.Profile;
import ecall.ivs.profile.Template;
import ecall.msd.Msd;
import ecall.simulator.bench.Bench;
import ecall.simulator.car.Impact;
import ecall.simulator.car.Place;
import ecall.simulator.module.Dial.Kind;
import ecall.simulator.module.Ending;
import ecall.simulator.network.FarEnds.EmergencyRoute;
import ecall.simulator.network.Sim;
import ecall.simulator.timeline.Entry.Level;
import ecall.simulator.timeline.Entry.Source;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.Map;

/** Calls that get through although something fails. */
final class FaultStories {
  private FaultStories() {}

  static void droppedCall(Stage stage) throws IOException {
    redial(stage, stage.bench.module()::dropCall);
  }

  static void moduleRestart(Stage stage) throws IOException {
    redial(stage, stage.bench.module()::restart);
  }

  private static void redial(Stage stage, Runnable mishap) throws IOException {
    stage.startUnit();
    Msd first = stage.crashAndConnect();

    mishap.run();

    Msd again = stage.nextMsd();
    stage.check("the redial has the incident's time", again.timestamp() == first.timestamp());
    stage.awaitCallState("connected");
    stage.requestUpdate(again);
    stage.clearDown();
    stage.checkCalls(Kind.AUTOMATIC, Kind.AUTOMATIC);
  }

  static void noSim(Stage stage) throws IOException {
    Bench bench = stage.bench;
    bench.module().setSim(Sim.ABSENT);
    stage.startUnit();
    stage.awaitStatus("the fault sim", status -> Stage.hasFault(status, "sim"));
    try {
      bench.control().ask("call test");
      throw new Unmet("expected that a test call is refused");
    } catch (Failure refusal) {
      String why = String.valueOf(refusal.getMessage());
      bench.timeline().add(Source.UNIT, Level.STEP, "Refuses 'ivs call test'", why);
      stage.check("the refusal names the SIM", why.contains("SIM"));
    }

    stage.crashAndConnect();

    stage.clearDown();
    stage.checkCalls(Kind.AUTOMATIC);
  }

  static void powerCut(Stage stage) throws IOException {
    Bench bench = stage.bench;
    stage.startUnit();
    bench.module().setCoverage(false);
    Place site = bench.car().receiver().place();
    bench.car().crash(Impact.ROLLOVER);
    // From here on only the unit's disk knows of the crash, and of the place.
    bench.car().setBusCut(true);
    bench.car().receiver().setTunnel(true);
    stage.await(
        "the first attempt to fail",
        () -> bench.fleet().events().stream().anyMatch(event -> event.hasEnded()));
    bench.cutPower();
    long cutSeconds = Instant.now().getEpochSecond();
    stage.pass(2000);

    bench.module().setCoverage(true);
    bench.restorePower();

    Msd msd = stage.nextMsd();
    stage.check("the MSD has a time", msd.time().isPresent());
    stage.check("that time is before the power cut", msd.timestamp() <= cutSeconds);
    stage.check(
        "the MSD has the place of the crash",
        msd.position()
            .filter(at -> site.metresTo(at.latitude(), at.longitude()) < 150)
            .isPresent());
    stage.awaitCallState("connected");
    stage.clearDown();
    stage.checkCalls(Kind.AUTOMATIC);
  }

  static void noEcall(Stage stage) throws IOException {
    Bench bench = stage.bench;
    Profile.Dials dials = bench.module().dialect().profile().dials();
    for (Map<Profile.Kind, Template> each : List.of(dials.commands(), dials.withoutMsd())) {
      each.values().forEach(dial -> bench.module().refuse("AT" + dial.text().split("\\{", -1)[0]));
    }
    stage.startUnit();

    bench.car().crash(Impact.REAR);

    stage.awaitCallState("connected");
    stage.check("the number is 112", bench.psap().calls().get(0).dial().number().equals("112"));
    stage.clearDown();
    stage.checkCalls(Kind.EMERGENCY);
  }

  static void busyPsap(Stage stage) throws IOException {
    Bench bench = stage.bench;
    bench.module().setEmergencyRoute(EmergencyRoute.PSAP_BUSY);
    stage.startUnit();
    bench.car().crash(Impact.FRONT);
    stage.await(
        "the PSAP to decline the call",
        () -> bench.psap().calls().stream().anyMatch(call -> call.ending() == Ending.BUSY));

    bench.module().callBack();

    stage.await("the unit to answer", bench.psap()::inCall);
    stage.pass(1000);
    bench.module().requestMsd();
    stage.check("the MSD tells of a crash", stage.nextMsd().automatic());
    stage.clearDown();
    stage.checkCalls(Kind.AUTOMATIC, Kind.CALL_BACK);
  }

  static void ecallRejected(Stage stage) throws IOException {
    Bench bench = stage.bench;
    bench.module().setEmergencyRoute(EmergencyRoute.ECALLS_REJECTED);
    stage.startUnit();

    bench.car().crash(Impact.FRONT);

    stage.awaitCallState("connected");
    stage.check("the number is 112", bench.psap().calls().get(0).dial().number().equals("112"));
    stage.clearDown();
    stage.checkCalls(Kind.EMERGENCY);
  }

  static void slowModule(Stage stage) throws IOException {
    stage.startUnit();
    stage.bench.module().setDelayMs(1500);

    stage.requestUpdate(stage.crashAndConnect());

    stage.clearDown();
    stage.checkCalls(Kind.AUTOMATIC);
  }

  static void brokerOutage(Stage stage) throws IOException {
    Bench bench = stage.bench;
    bench.fleet().setCut(true);
    stage.startUnit();
    stage.crashAndConnect();
    stage.clearDown();
    stage.check("the backend has heard nothing yet", bench.fleet().events().isEmpty());

    bench.fleet().setCut(false);

    stage.awaitFleet();
    stage.checkCalls(Kind.AUTOMATIC);
  }
}
