package ecall.simulator.broker;

import ecall.ivs.cli.backend.BackendListener;
import ecall.ivs.cli.backend.Summary;
import ecall.ivs.fleet.v1.Event;
import ecall.ivs.fleet.v1.Status;
import ecall.simulator.timeline.Entry.Level;
import ecall.simulator.timeline.Entry.Source;
import ecall.simulator.timeline.Timeline;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** Keeps what the backend hears, and puts it on the timeline. */
final class Subscriber implements BackendListener {
  private static final int MAX_EVENTS = 10_000;
  private static final int SUBSCRIBE_WITHIN_SECONDS = 60;

  private final Timeline timeline;
  private final CountDownLatch subscribed = new CountDownLatch(1);
  private final Deque<Event> events = new ArrayDeque<>();
  private Status status = Status.getDefaultInstance();

  Subscriber(Timeline timeline) {
    this.timeline = timeline;
  }

  boolean awaitSubscription() {
    try {
      return subscribed.await(SUBSCRIBE_WITHIN_SECONDS, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
  }

  synchronized List<Event> events() {
    return List.copyOf(events);
  }

  synchronized String presence() {
    return Summary.word(status.getPresence());
  }

  @Override
  public void connected() {
    subscribed.countDown();
  }

  @Override
  public synchronized void event(String unit, Event event) {
    timeline.step(Source.FLEET, "Event " + event.getSequence() + ": " + Summary.of(event));
    if (events.size() == MAX_EVENTS) {
      events.removeFirst();
    }
    events.add(event);
  }

  @Override
  public synchronized void status(String unit, Status next) {
    Level level = next.getPresence() == status.getPresence() ? Level.DETAIL : Level.STEP;
    timeline.add(Source.FLEET, level, "Status of " + unit + ": " + Summary.of(next), "");
    status = next;
  }

  @Override
  public void gap(String unit, long stream, long first, long last) {
    timeline.step(Source.FLEET, "Events " + first + " to " + last + " are missing");
  }

  @Override
  public void unreadable(String topic, String reason) {
    timeline.add(Source.FLEET, Level.STEP, "An unreadable message on " + topic, reason);
  }
}
