package ecall.ivs.modem;

import static org.assertj.core.api.Assertions.assertThat;

import ecall.ivs.config.ProfileFile;
import ecall.ivs.health.Fault;
import ecall.ivs.health.FaultSink;
import ecall.ivs.line.CallType;
import ecall.ivs.line.Dial;
import ecall.ivs.line.Phone;
import ecall.ivs.profile.Profile;
import ecall.msd.Msd;
import ecall.msd.VehicleType;
import ecall.msd.Vin;
import java.lang.reflect.Proxy;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.function.BooleanSupplier;
import java.util.function.IntSupplier;

/** A {@link Modem} and an {@link AwkwardModule}, on a clock that the test moves. */
final class ModemBench implements Modem.Port, FaultSink {
  static final Profile STANDARD = ProfileFile.builtIn("3gpp");
  static final Profile TELIT = ProfileFile.builtIn("telit");
  static final Msd MSD =
      Msd.builder()
          .messageId(1)
          .vehicleType(VehicleType.M1)
          .vin(Vin.of("ECALLEXAMPLE02020"))
          .build();
  static final String HEX = HexFormat.of().withUpperCase().formatHex(MSD.encode());
  static final Dial CRASH = new Dial.Ecall(CallType.AUTOMATIC, MSD, null);

  private record Task(long atMs, long order, Runnable action) {}

  final AwkwardModule module = new AwkwardModule(this::fromModule, this::later);
  final Modem modem;
  final Phone phone;
  final Map<Fault, String> faults = new EnumMap<>(Fault.class);
  final List<String> written = new ArrayList<>();

  /** Each event of the phone, with its first argument if it has one: "dialAnswered TAKEN". */
  final List<String> events = new ArrayList<>();

  /** How many bytes the next read brings. */
  IntSupplier split = () -> Integer.MAX_VALUE;

  // A monotonic clock has no set origin.
  long nowMs = -5_000_000;
  int ticks;

  private final PriorityQueue<Task> tasks =
      new PriorityQueue<>(Comparator.comparingLong(Task::atMs).thenComparingLong(Task::order));
  private long order;
  private long lastReadMs = nowMs;

  ModemBench(Profile profile, String... setup) {
    this(new ModemSettings(Path.of("port"), 9600, profile, List.of(setup), null));
  }

  ModemBench(ModemSettings settings) {
    modem = new Modem(settings, this, "112"::equals, this);
    phone = modem.phone();
    modem.reportTo(
        (Phone.Events)
            Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {Phone.Events.class},
                (proxy, method, arguments) -> {
                  events.add(method.getName() + (arguments.length > 1 ? " " + arguments[0] : ""));
                  return null;
                }));
  }

  ModemBench open() {
    modem.portOpened(nowMs);
    return this;
  }

  /** Opens the port, and lets the set-up finish. */
  ModemBench start() {
    open().pass(2_000);
    assertThat(modem.state()).isEqualTo(Modem.State.READY);
    events.clear();
    module.commands.clear();
    return this;
  }

  ModemBench pass(long ms) {
    long endMs = nowMs + ms;
    while (step(endMs)) {
      assertThat(ticks).as("ticks").isLessThan(1_000_000);
    }
    return this;
  }

  /** Fails unless the condition comes true in that time. */
  ModemBench await(long limitMs, BooleanSupplier condition) {
    long endMs = nowMs + limitMs;
    while (!condition.getAsBoolean()) {
      if (!step(endMs) || ticks > 1_000_000) {
        throw new AssertionError("timed out after " + events + "\n" + written);
      }
    }
    return this;
  }

  ModemBench awaitReady(long limitMs) {
    return await(limitMs, () -> modem.state() == Modem.State.READY);
  }

  /** Dials, and returns the reply. */
  String dial(Dial dial) {
    int before = events.size();
    phone.dial(dial);
    await(300_000, () -> !replyFrom(before).isEmpty());
    return replyFrom(before);
  }

  private String replyFrom(int start) {
    return events.subList(start, events.size()).stream()
        .filter(event -> event.startsWith("dialAnswered") || event.equals("moduleLost"))
        .map(event -> event.replace("dialAnswered ", ""))
        .findFirst()
        .orElse("");
  }

  private boolean step(long endMs) {
    long taskMs = tasks.isEmpty() ? Long.MAX_VALUE : tasks.peek().atMs();
    long nextMs = Math.max(nowMs, Math.min(taskMs, modem.deadlineMs()));
    nowMs = Math.min(nextMs, endMs);
    modem.setTime(nowMs);
    module.setTime(nowMs);
    if (nextMs > endMs) {
      return false;
    }
    if (taskMs <= nowMs) {
      tasks.remove().action().run();
    } else {
      ticks++;
      modem.tick(nowMs);
    }
    return true;
  }

  void later(long delayMs, Runnable action) {
    tasks.add(new Task(nowMs + delayMs, order++, action));
  }

  private void fromModule(String text) {
    for (int at = 0; at < text.length(); ) {
      int count = Math.min(split.getAsInt(), text.length() - at);
      byte[] bytes = text.substring(at, at + count).getBytes(StandardCharsets.ISO_8859_1);
      lastReadMs = Math.max(lastReadMs, nowMs) + 1;
      later(lastReadMs - nowMs, () -> modem.received(bytes, count, nowMs));
      at += count;
    }
  }

  @Override
  public void write(byte[] bytes) {
    String text = new String(bytes, StandardCharsets.ISO_8859_1);
    written.add(text);
    later(1, () -> module.receive(text));
  }

  @Override
  public void reopen() {
    later(500, () -> modem.portLost("closed", nowMs));
    later(750, this::open);
  }

  @Override
  public void raise(Fault fault, String cause) {
    faults.put(fault, cause);
  }

  @Override
  public void clear(Fault fault) {
    faults.remove(fault);
  }
}
