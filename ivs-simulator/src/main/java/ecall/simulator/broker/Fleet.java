package ecall.simulator.broker;

import ecall.ivs.cli.backend.Backend;
import ecall.ivs.cli.backend.BackendSettings;
import ecall.ivs.fleet.v1.Event;
import ecall.simulator.timeline.Entry.Source;
import ecall.simulator.timeline.Timeline;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;

/** The broker, the unit's link to it, and a backend that subscribes. */
public final class Fleet implements AutoCloseable {
  private final Broker broker;
  private final Uplink uplink;
  private final Subscriber subscriber;
  private final Backend backend;
  private final Timeline timeline;

  /** Starts all three, and returns once the backend has subscribed. */
  public Fleet(Path folder, Timeline timeline) throws IOException {
    this.timeline = timeline;
    broker = new Broker(folder);
    uplink = new Uplink(broker.port());
    subscriber = new Subscriber(timeline);
    backend = Backend.start(BackendSettings.of(backendUrl(), "bench-backend"), subscriber);
    if (!subscriber.awaitSubscription()) {
      close();
      throw new IOException("the backend cannot subscribe at " + backendUrl());
    }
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

  /** The latest events that the backend has, oldest first. */
  public List<Event> events() {
    return subscriber.events();
  }

  /** Whether the backend has an MSD of exactly these octets. */
  public boolean hasMsd(String hex) {
    return events().stream()
        .map(event -> HexFormat.of().formatHex(event.getMsdSent().getOctets().toByteArray()))
        .anyMatch(hex::equalsIgnoreCase);
  }

  /** The unit as the backend sees it: online, stopped, lost, or unspecified before any status. */
  public String presence() {
    return subscriber.presence();
  }

  @Override
  public void close() {
    backend.close();
    uplink.close();
    broker.close();
  }
}
