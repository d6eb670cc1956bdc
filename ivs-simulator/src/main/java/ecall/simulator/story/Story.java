package ecall.simulator.story;

import ecall.ivs.failure.Failure;
import ecall.simulator.bench.Bench;
import ecall.simulator.bench.UnitSettings;
import ecall.simulator.bench.Vehicle;
import ecall.simulator.module.Dialect;
import ecall.simulator.network.FarEnds.CallCentre;
import ecall.simulator.timeline.Impossible;
import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;

/**
 * A scripted run of the real unit on the demo car.
 *
 * @param outcome what the script checks, in one line
 */
public record Story(String name, String outcome, Script script, Consumer<UnitSettings> settings) {
  /** Every story, with the one that {@code ivs demo} tells first. */
  public static final List<Story> ALL =
      List.of(
          new Story("crash", "A crash is called in, updated and cleared down", CallStories::crash),
          new Story("sos", "A held SOS button calls, and a brush does not", CallStories::sos),
          new Story("call-back", "Only a call after an eCall is answered", CallStories::callBack),
          new Story("tunnel", "A crash without any fix gets its call", CallStories::tunnel),
          new Story(
              "test-mode",
              "In test mode a crash places a test call",
              CallStories::testMode,
              settings -> settings.set("call.mode", "test")),
          new Story("dropped-call", "A dropped call is dialled again", FaultStories::droppedCall),
          new Story("no-sim", "Without a SIM only an emergency calls", FaultStories::noSim),
          new Story("power-cut", "An incident outlasts a power cut", FaultStories::powerCut),
          new Story(
              "module-restart",
              "A module that restarts in a call is set up again",
              FaultStories::moduleRestart),
          new Story("no-ecall", "A module without eCall dials 112", FaultStories::noEcall),
          new Story(
              "busy-psap", "A busy PSAP calls back, and gets the MSD", FaultStories::busyPsap),
          new Story(
              "ecall-rejected",
              "A network that rejects eCalls gets a plain 112 call",
              FaultStories::ecallRejected),
          new Story("slow-module", "A slow module gets its call out", FaultStories::slowModule),
          new Story(
              "broker-outage",
              "The call goes out, and the fleet hears of it later",
              FaultStories::brokerOutage),
          new Story(
              "call-centre",
              "A private call centre takes the call, and the backend the MSD",
              ServiceStories::answered,
              ServiceStories::settings),
          new Story(
              "call-centre-silent",
              "A call centre that does not answer is followed by the 112 eCall",
              ServiceStories.fallingBack(CallCentre.RINGS_OUT),
              ServiceStories::settings),
          new Story("earthquake", "A public warning is shown once", NetworkStories::earthquake),
          new Story("abroad", "A category dials the local number", NetworkStories::abroad));

  /** What happens in a story. It ends early by {@link Unmet}. */
  @FunctionalInterface
  public interface Script {
    void play(Stage stage) throws IOException;
  }

  private Story(String name, String outcome, Script script) {
    this(name, outcome, script, settings -> {});
  }

  /** False for a story that also runs with a module that sends no MSD. */
  public boolean needsEcall() {
    return !List.of("no-ecall", "earthquake", "abroad", "call-centre").contains(name);
  }

  /** A bench for this story. */
  public Bench bench(Dialect dialect) throws IOException {
    return Bench.open(Vehicle.demo(dialect), settings);
  }

  /**
   * Plays the story on its bench, and runs the onlooker every few milliseconds meanwhile.
   *
   * @throws Unmet if anything goes otherwise than it should
   */
  public void play(Bench bench, Runnable onlooker) throws IOException {
    try {
      Stage stage = new Stage(bench, onlooker);
      script.play(stage);
      stage.check("the unit only listened on the bus", !bench.car().adapter().wasDisturbed());
    } catch (Impossible | Failure e) {
      throw new Unmet("the story could not go on: " + e.getMessage());
    } finally {
      onlooker.run();
    }
  }
}
