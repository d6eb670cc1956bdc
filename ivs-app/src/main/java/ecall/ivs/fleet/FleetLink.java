package ecall.ivs.fleet;

import ecall.ivs.call.IncidentEvent;
import ecall.ivs.fleet.mqtt.Backoff;
import ecall.ivs.fleet.outbox.Outbox;
import ecall.ivs.fleet.outbox.OutboxFolder;
import ecall.ivs.health.Fault;
import ecall.ivs.health.FaultSink;
import ecall.ivs.incident.Mode;
import ecall.ivs.time.Clocks;
import ecall.ivs.warnings.Warning;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Random;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Publishes a unit's status and events. It subscribes to nothing.
 *
 * <pre>
 * unit -> Inbox -> Outbox -> Publisher -> broker
 *                    |
 *               OutboxWriter -> disk
 * </pre>
 *
 * <p>Any thread may call. Only {@link #close} and {@link #eraseOutbox} ever wait.
 */
public final class FleetLink implements AutoCloseable {
  private static final long SEND_MS = 400;
  private static final long DISCONNECT_MS = 350;
  private static final long FLUSH_MS = 400;

  private record Running(
      Outbox outbox, Publisher publisher, Thread publishing, OutboxWriter writer, Thread writing) {}

  private final LinkContext link;
  private final Path stateDir;
  private volatile @Nullable Running running;
  private boolean closed;

  /** Does no I/O, starts no thread, and loads no class of MQTT, Protocol Buffers or TLS. */
  public FleetLink(
      FleetSettings settings, Path stateDir, String version, Mode mode, FaultSink faults) {
    this.link = new LinkContext(settings, version, mode, faults);
    this.stateDir = stateDir;
  }

  /**
   * Erases the events that an earlier configuration left. Call it when there is no fleet link; a
   * link that shares only its status does so by itself.
   */
  public static void eraseOutbox(Path stateDir) throws IOException {
    new OutboxFolder(stateDir).erase();
  }

  /** Starts the link's two threads. What was offered before is sent too. */
  public void start() {
    start(Backoff.standard());
  }

  synchronized void start(Backoff backoff) {
    if (running == null && !closed) {
      launch(backoff).publishing().start();
    }
  }

  private Running launch(Backoff backoff) {
    Outbox outbox = new Outbox(link.settings.maxEvents(), link.clock, FleetLink::randomStream);
    Publisher publisher = new Publisher(link, outbox, backoff);
    OutboxWriter writer = new OutboxWriter(link, outbox, new OutboxFolder(stateDir));
    Running parts =
        new Running(
            outbox, publisher, daemon(publisher, "fleet"), writer, daemon(writer, "outbox"));
    running = parts;
    parts.writing().start();
    return parts;
  }

  // A stream id only has to differ from this unit's earlier ones.
  private static long randomStream() {
    return new Random().nextLong() ^ Clocks.seed();
  }

  private static Thread daemon(Runnable work, String name) {
    Thread thread = new Thread(work, name);
    thread.setDaemon(true);
    return thread;
  }

  /** Queues a step, if incidents are shared. It is erased after its {@code keepMs}. */
  public void event(IncidentEvent event) {
    if (link.settings.share() == Share.INCIDENTS) {
      link.inbox.offer(event);
      link.wakeBoth();
    }
  }

  /** Queues a public warning, if incidents are shared. */
  public void warning(Warning warning) {
    if (link.settings.share() == Share.INCIDENTS) {
      link.inbox.offer(warning);
      link.wakeBoth();
    }
  }

  /** Sets all the faults that the unit has now. */
  public void faults(Set<Fault> faults) {
    link.faults = Set.copyOf(faults);
    link.publisherWakeup.signal();
  }

  /**
   * Sets the present UTC, from GNSS. It may be called at each fix. Events from before a restart
   * expire by it, and certificates are checked by it. Until then the system's clock serves.
   */
  public void utc(long utcMs) {
    if (link.clock.set(utcMs)) {
      link.wakeBoth();
    }
  }

  /** Whether the broker has taken the login, and the connection is not known to be lost. */
  public boolean online() {
    return link.health.problem().isEmpty();
  }

  public LinkState state() {
    Running parts = running;
    Outbox.Counts counts = parts == null ? new Outbox.Counts(0, 0, 0) : parts.outbox().counts();
    long sent = link.sent.get();
    String problem = link.health.problem();
    return new LinkState(
        problem.isEmpty(), problem, counts.waiting(), sent, counts.expired(), counts.dropped());
  }

  /**
   * Sends what it can, says that the unit has stopped, and stores the rest, within about a second.
   */
  @Override
  public synchronized void close() {
    if (closed) {
      return;
    }
    closed = true;
    Running parts = running != null ? running : launch(Backoff.standard());
    parts.publisher().stop(SEND_MS);
    if (online()) {
      join(parts.publishing(), SEND_MS + DISCONNECT_MS);
    }
    parts.publisher().abort();
    parts.writer().stop();
    join(parts.writing(), FLUSH_MS);
  }

  private static void join(Thread thread, long timeoutMs) {
    try {
      thread.join(timeoutMs);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
