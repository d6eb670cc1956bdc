package ecall.ivs.fleet;

import ecall.ivs.call.IncidentEvent;
import ecall.ivs.fleet.mqtt.Connection;
import ecall.ivs.fleet.mqtt.Topics;
import ecall.ivs.fleet.v1.Event;
import ecall.ivs.fleet.v1.Status;
import ecall.ivs.incident.Mode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.FutureTask;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;

/** Many units with the real link, at one Mosquitto that restarts. Arguments: a folder, a count. */
final class FleetBench {
  private static final long MS = 1_000_000;
  private static final int STEPS = Samples.CRASH.size();
  private static final int EVENTS_PER_SECOND = 250;

  private final Map<Long, Long> offered = new ConcurrentHashMap<>();
  private final Watchers group = new Watchers();
  private final Watchers lone = new Watchers();
  private final List<FleetLink> links = new ArrayList<>();
  private final Samples.FleetFault fault = new Samples.FleetFault();
  private final Mosquitto broker;
  private final int units;

  private FleetBench(Mosquitto broker, int units) {
    this.broker = broker;
    this.units = units;
  }

  public static void main(String[] args) throws Exception {
    Path folder = Path.of(args[0]);
    int units = Integer.parseInt(args[1]);
    String certificates =
        "for n in backend-2 record bare $(seq -f unit-%.0f 0 "
            + (units - 1)
            + "); do issue $n $n extendedKeyUsage=clientAuth; done";
    long lost;
    try (var broker = new Mosquitto(folder, certificates)) {
      broker.shell("printf 'user record\\ntopic read ecall/v1/#\\n' >>ivs.acl");
      broker.stop();
      broker.start();
      lost = new FleetBench(broker, units).run(folder);
    }
    System.exit(lost == 0 ? 0 : 1);
  }

  private long run(Path folder) throws Exception {
    for (String name : List.of("backend-1", "backend-2")) {
      group.start(folder, broker.port, name, "--group", "bench");
    }
    lone.start(folder, broker.port, "record");
    await(() -> group.connects.get() + lone.connects.get() == 3);
    long emptyKb = brokerKb();
    var starting = new FutureTask<>(() -> startUnits(folder));
    new Thread(starting).start();
    links.addAll(starting.get());
    await(() -> links.stream().allMatch(link -> link.state().online()));
    print(
        "%d units online; the broker holds %d kB for each", units, (brokerKb() - emptyKb) / units);

    incidents(); // Warms the JVM up, and makes the outboxes.
    double[] floor = delays(bare());
    double[] steady = delays(incidents());
    print(
        "delivery: %.1fx a bare publish (median %.1f ms against %.1f ms; 99%% %.0f ms against %.0f ms)",
        steady[0] / floor[0], steady[0], floor[0], steady[1], floor[1]);

    broker.stop();
    await(() -> links.stream().noneMatch(link -> link.state().online()));
    long first = offered.size();
    offer(0);
    broker.start();
    double[] back = reconnects();
    double[] late = delays(first);
    print(
        "restart: units back after %.1f s (median), %.1f s (99%%); waiting events delivered after %.1f s, %.1f s",
        back[0] / 1e3, back[1] / 1e3, late[0] / 1e3, late[1] / 1e3);

    long lostToGroup = offered.size() - group.times.size();
    long lostToLone = offered.size() - lone.times.size();
    print(
        "lost: %d of %d events by the group, %d by the lone backend; faults: %s",
        lostToGroup,
        offered.size(),
        lostToLone,
        fault.causesSeen.isEmpty() ? "none" : fault.causesSeen);
    print(
        "octets: %d in an incident's %d events, %d in a status",
        Samples.CRASH.stream()
            .mapToInt(step -> Samples.numbered(step, 1).getSerializedSize())
            .sum(),
        STEPS,
        Payloads.status("0.1.0", Mode.LIVE, Share.INCIDENTS).toBuilder()
            .setPresence(Status.Presence.PRESENCE_ONLINE)
            .build()
            .getSerializedSize());
    return lostToGroup + lostToLone;
  }

  /**
   * Real units bring their own processors. These must not starve the broker and the backends, so
   * their threads inherit the lowest priority from this one.
   */
  private List<FleetLink> startUnits(Path folder) throws Exception {
    broker.shell("renice -n 19 -p " + Path.of("/proc/thread-self").toRealPath().getFileName());
    List<FleetLink> started = new ArrayList<>();
    for (int i = 0; i < units; i++) {
      var settings =
          new FleetSettings(broker.as("unit-" + i), "unit-" + i, Share.INCIDENTS, 100, true);
      started.add(new FleetLink(settings, folder.resolve("state-" + i), "1", Mode.LIVE, fault));
      started.get(i).start();
      LockSupport.parkNanos(10 * MS);
    }
    return started;
  }

  /** One incident in each unit, at a steady rate. Returns its first event's number. */
  private long incidents() {
    long first = offered.size();
    offer(1000 * MS / EVENTS_PER_SECOND);
    await(() -> group.times.size() == offered.size());
    return first;
  }

  private void offer(long spacingNanos) {
    long due = System.nanoTime();
    for (var step : Samples.CRASH) {
      for (FleetLink link : links) {
        link.event(new IncidentEvent(stamp(), System.currentTimeMillis(), 3_600_000, step));
        due += spacingNanos;
        LockSupport.parkNanos(due - System.nanoTime());
      }
    }
  }

  /**
   * The floor: the same events at the same rate on one connection, without inbox, outbox or disk.
   */
  private long bare() throws IOException {
    long first = offered.size();
    try (var connection = new Connection(broker.as("bare"), "bare", () -> {})) {
      connection.open(System.currentTimeMillis());
      for (int i = 0; i < units; i++) {
        Event.Builder event = Samples.numbered(Samples.CRASH.get(i % STEPS), i + 1).toBuilder();
        connection.publish(
            Topics.events("bare"), event.setIncidentId(stamp()).build().toByteArray(), false);
        LockSupport.parkNanos(1000 * MS / EVENTS_PER_SECOND);
      }
    }
    return first;
  }

  private long stamp() {
    long number = offered.size();
    offered.put(number, System.nanoTime());
    return number;
  }

  private double[] reconnects() {
    long start = System.nanoTime();
    List<FleetLink> away = new ArrayList<>(links);
    List<Long> times = new ArrayList<>();
    await(
        () -> {
          away.removeIf(link -> link.state().online() && times.add(System.nanoTime() - start));
          return away.isEmpty();
        });
    if (!away.isEmpty()) {
      throw new IllegalStateException(away.size() + " units did not come back");
    }
    return medianAndTail(times);
  }

  private double[] delays(long first) {
    await(() -> group.times.size() == offered.size() && lone.times.size() == offered.size());
    return medianAndTail(
        group.times.entrySet().stream()
            .filter(each -> each.getKey() >= first)
            .map(each -> each.getValue() - offered.get(each.getKey()))
            .toList());
  }

  private static double[] medianAndTail(List<Long> nanos) {
    double[] ms = nanos.stream().mapToDouble(each -> (double) each / MS).sorted().toArray();
    return new double[] {ms[ms.length / 2], ms[ms.length * 99 / 100]};
  }

  private long brokerKb() throws IOException {
    String status = Files.readString(Path.of("/proc/" + broker.pid() + "/status"));
    return Long.parseLong(status.replaceAll("(?s).*VmRSS:\\s*(\\d+).*", "$1"));
  }

  /** Gives up after 90 s. What is missing then shows in the counts. */
  private static void await(BooleanSupplier done) {
    for (long end = System.nanoTime() + 90_000 * MS;
        !done.getAsBoolean() && System.nanoTime() < end; ) {
      LockSupport.parkNanos(20 * MS);
    }
  }

  private static void print(String format, Object... values) {
    System.out.println("fleet, " + String.format(Locale.ROOT, format, values));
  }
}
