package ecall.simulator.story;

import ecall.msd.EuroNcapIncident;
import ecall.msd.Msd;
import ecall.simulator.bench.Bench;
import ecall.simulator.car.Impact;
import ecall.simulator.car.Place;
import ecall.simulator.module.Dial.Kind;
import java.io.IOException;
import java.time.Instant;
import java.util.Optional;
import java.util.OptionalInt;

/** Calls on a good day. */
final class CallStories {
  // What a trusted position claims (EN 15722).
  private static final int TRUSTED_METRES = 150;

  private CallStories() {}

  static void crash(Stage stage) throws IOException {
    Bench bench = stage.bench;
    stage.startUnit();
    stage.pass(3000);
    long beforeSeconds = Instant.now().getEpochSecond();
    Place site = bench.car().receiver().place();

    Msd first = stage.crashAndConnect();

    stage.check("the MSD is the first of its incident", first.messageId() == 1);
    stage.check("the MSD tells of a real crash", first.automatic() && !first.testCall());
    stage.check("the MSD has the VIN", first.vin().toString().equals("ECALLEXAMPLE02020"));
    stage.check("the MSD counts two belts", first.occupants().equals(OptionalInt.of(2)));
    stage.check("the MSD has the place of the crash", isTrustedAndNear(first, site));
    stage.check("the MSD has a heading", first.direction().isPresent());
    stage.check(
        "the MSD has the time of the crash",
        first.timestamp() >= beforeSeconds - 2
            && first.timestamp() <= Instant.now().getEpochSecond() + 1);
    stage.check(
        "the MSD has the side of the impact",
        impactIn(first).equals(Optional.of(EuroNcapIncident.Impact.FRONT)));

    Msd update = stage.requestUpdate(first);

    stage.check("the update is MSD 2", update.messageId() == 2);
    stage.check(
        "the update has the place of now",
        isTrustedAndNear(update, bench.car().receiver().place())
            && !update.position().equals(first.position()));
    stage.clearDown();
    stage.awaitFleet();
    stage.checkCalls(Kind.AUTOMATIC);
  }

  static void sos(Stage stage) throws IOException {
    Bench bench = stage.bench;
    stage.startUnit();
    bench.car().setSos(true);
    bench.car().setSos(false);
    stage.pass(2000);
    stage.checkCalls();

    bench.car().setSos(true);
    Msd msd = stage.nextMsd();
    bench.car().setSos(false);

    stage.check("the MSD tells of a manual call", !msd.automatic() && !msd.testCall());
    stage.awaitCallState("connected");
    stage.clearDown();
    stage.checkCalls(Kind.MANUAL);
  }

  static void callBack(Stage stage) throws IOException {
    Bench bench = stage.bench;
    stage.startUnit();
    bench.module().callBack();
    stage.pass(1500);
    stage.check("a call without an eCall before it is not answered", !bench.psap().inCall());
    bench.module().dropCall();
    Msd first = stage.crashAndConnect();
    stage.clearDown();

    bench.module().callBack();

    stage.awaitCallState("connected");
    stage.requestUpdate(first);
    stage.clearDown();
    stage.checkCalls(Kind.CALL_BACK, Kind.AUTOMATIC, Kind.CALL_BACK);
  }

  static void tunnel(Stage stage) throws IOException {
    stage.bench.car().receiver().setTunnel(true);
    stage.startUnit();

    Msd msd = stage.crashAndConnect();

    stage.check("the MSD makes no position up", msd.position().isEmpty() && !msd.positionTrusted());
    stage.clearDown();
    stage.checkCalls(Kind.AUTOMATIC);
  }

  static void testMode(Stage stage) throws IOException {
    stage.startUnit();

    stage.bench.car().crash(Impact.LEFT);

    stage.check("the MSD is marked as a test", stage.nextMsd().testCall());
    stage.checkCalls(Kind.TEST);
  }

  private static boolean isTrustedAndNear(Msd msd, Place place) {
    return msd.positionTrusted()
        && msd.position()
            .filter(at -> place.metresTo(at.latitude(), at.longitude()) < TRUSTED_METRES)
            .isPresent();
  }

  private static Optional<EuroNcapIncident.Impact> impactIn(Msd msd) {
    return msd.additionalData().flatMap(EuroNcapIncident::from).map(EuroNcapIncident::impact);
  }
}
