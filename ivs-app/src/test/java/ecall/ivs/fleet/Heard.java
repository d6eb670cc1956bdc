package ecall.ivs.fleet;

import ecall.ivs.cli.backend.BackendListener;
import ecall.ivs.fleet.v1.Event;
import ecall.ivs.fleet.v1.Status;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** A backend's record of one unit. */
public final class Heard implements BackendListener {
  public final List<Event> events = new CopyOnWriteArrayList<>();
  public final List<Status> statuses = new CopyOnWriteArrayList<>();
  public final List<String> complaints = new CopyOnWriteArrayList<>();
  public volatile boolean connected;

  private final String watched;

  public Heard(String watched) {
    this.watched = watched;
  }

  public List<Long> sequences() {
    return events.stream().map(Event::getSequence).toList();
  }

  public Status status() {
    return statuses.isEmpty() ? Status.getDefaultInstance() : statuses.get(statuses.size() - 1);
  }

  @Override
  public void event(String unit, Event event) {
    if (unit.equals(watched)) {
      events.add(event);
    }
  }

  @Override
  public void status(String unit, Status status) {
    if (unit.equals(watched)) {
      statuses.add(status);
    }
  }

  @Override
  public void gap(String unit, long stream, long first, long last) {
    complaints.add("gap " + first + "-" + last);
  }

  @Override
  public void unreadable(String topic, String reason) {
    complaints.add(topic + ": " + reason);
  }

  @Override
  public void connected() {
    connected = true;
  }
}
