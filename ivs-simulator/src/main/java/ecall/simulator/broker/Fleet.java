package ecall.simulator.broker;

import ecall.simulator.timeline.Entry.Source;
import ecall.simulator.timeline.Timeline;
import java.io.IOException;
import java.nio.file.Path;

/** The broker, the unit's link to it, and a backend that subscribes. */
public final class Fleet implements AutoCloseable {
  private final Broker broker;
  private final Uplink uplink;
  private final Timeline timeline;

  /** Starts all three. The broker may keep files in the folder. */
  public Fleet(Path folder, Timeline timeline) throws IOException {
    this.timeline = timeline;
    broker = new Broker(folder);
    uplink = new Uplink(broker.port());
  }

  /** The unit's {@code fleet.broker}. */
  public String unitUrl() {
    return "tcp://" + Broker.HOST + ":" + uplink.port();
  }

  /** Where a backend subscribes. {@link #setCut} does not touch it. */
  public String backendUrl() {
    return "tcp://" + Broker.HOST + ":" + broker.port();
  }

  public boolean isCut() {
    return uplink.isCut();
  }

  /** Cuts the unit off from the broker, or lets it connect again. */
  public void setCut(boolean cut) {
    timeline.step(Source.FLEET, cut ? "The broker is cut off" : "The broker can be reached again");
    uplink.setCut(cut);
  }

  @Override
  public void close() {
    uplink.close();
    broker.close();
  }
}
