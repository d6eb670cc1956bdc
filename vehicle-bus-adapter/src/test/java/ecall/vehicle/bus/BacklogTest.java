package ecall.vehicle.bus;

import static org.assertj.core.api.Assertions.assertThat;

import ecall.vehicle.can.Frames;
import ecall.vehicle.rule.VehicleRules.Role;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.List;
import java.util.Queue;
import org.junit.jupiter.api.Test;

/** Frames that waited in a queue. With a hold of zero, each sighting seems to complete a hold. */
class BacklogTest implements CanPort {
  private static final String UP = "060#00";
  private static final String DOWN = "060#01";
  private static final String OTHER = "123#00";

  private final Events events = new Events();
  private final Queue<String> waiting = new ArrayDeque<>(List.of(UP));
  private final BusMonitor monitor =
      new BusMonitor(
          new Car().with(Role.SOS, "Roof.Sos=1").rules.build(),
          Duration.ZERO,
          events,
          System.nanoTime());
  private final CanSession session = new CanSession(null, monitor, new Faults(events), null);

  private void arrive(String first, int others, String last) throws IOException {
    waiting.add(first);
    waiting.addAll(Collections.nCopies(others, OTHER));
    waiting.add(last);
    while (!waiting.isEmpty()) {
      session.serve(this);
    }
  }

  @Test
  void aReleaseThatIsWaitingIsReadBeforeTheHoldIsJudged() throws IOException {
    arrive(DOWN, 20, UP);
    assertThat(events.heard).containsExactly("pressed");
  }

  @Test
  void otherFramesThatAreWaitingDoNotPutTheHoldOff() throws IOException {
    arrive(DOWN, 20, OTHER);
    assertThat(events.heard).containsExactly("pressed", "held");
  }

  @Test
  void afterAQueueThatMayHaveOverflowedTheButtonMustBeSeenAgain() throws IOException {
    arrive(DOWN, 400, DOWN);
    arrive(OTHER, 0, OTHER);
    assertThat(events.heard).containsExactly("pressed");
    arrive(DOWN, 0, OTHER);
    assertThat(events.heard).containsExactly("pressed", "held");
  }

  @Test
  void aFloodThatNeverLetsTheReaderCatchUpDoesNotBlockTheButton() throws IOException {
    arrive(DOWN, 30_000, UP);
    assertThat(events.heard).containsExactly("pressed", "held");
  }

  @Override
  public void read() {
    session.frame(Frames.of(waiting.remove()));
  }

  @Override
  public boolean readWaiting() {
    boolean any = !waiting.isEmpty();
    if (any) {
      read();
    }
    return any;
  }

  @Override
  public String fault() {
    return null;
  }

  @Override
  public void close() {}
}
