package ecall.ivs.fleet.outbox;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import ecall.ivs.fleet.v1.Event;
import ecall.ivs.fleet.v1.Resumed;
import ecall.ivs.fleet.v1.Triggered;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutboxTest {
  private static final long HOUR = 3_600_000;

  @TempDir private Path state;
  private final FakeClock clock = new FakeClock();
  private final Random streams = new Random(1);
  private Outbox outbox;
  private OutboxFolder folder;

  /** Each start is after a power cut: the last run got no chance to write. */
  @BeforeEach
  void start() throws IOException {
    clock.elapsedMs = streams.nextInt();
    outbox = new Outbox(4, clock, streams::nextLong);
    folder = new OutboxFolder(state);
    save();
  }

  @Test
  void numbersAndEventsSurviveAPowerCut() throws IOException {
    add(1, 2);
    List<Event> sent = new ArrayList<>(List.of(outbox.next()));
    outbox.acknowledge(sent.get(0));
    save();
    start();
    add(3);
    sent.addAll(drain());
    save();
    start();
    add(4);
    sent.addAll(drain());

    assertThat(sent).map(Event::getSequence).containsExactly(1L, 2L, 3L, 4L);
    assertThat(sent).map(Event::getIncidentId).containsExactly(1L, 2L, 3L, 4L);
    assertThat(sent).map(Event::getStream).containsOnly(sent.get(0).getStream());
  }

  @Test
  void anEventIsNotSentBeforeItsNumberIsOnTheDisk() throws IOException {
    outbox.add(Event.getDefaultInstance(), clock.elapsedMs + HOUR);
    assertThat(outbox.next()).isNull();
    save();
    assertThat(outbox.next()).isNotNull();
  }

  @Test
  void nothingIsWrittenWhileIdleAndFilesArePrivate() throws IOException {
    clock.pass(HOUR);
    folder.update(outbox, true, () -> {});
    assertThat(state).isEmptyDirectory();

    add(1);
    assertThat(List.of("", "ledger", "1.event"))
        .map(this::permissions)
        .containsExactly("rwx------", "rw-------", "rw-------");
    drain();
    save();
    assertThat(outbox.untilDueMs()).isEqualTo(Long.MAX_VALUE);
    clock.pass(HOUR);
    assertThat(outbox.changes(false)).isEqualTo(new Outbox.Changes(List.of(), null, List.of()));
  }

  @Test
  void anEventIsErasedAtItsLimitAndCountedForGood() throws IOException {
    add(1);
    run(13 * HOUR - 1);
    assertThat(file("1.event")).exists();
    run(1);
    assertThat(file("1.event")).doesNotExist();
    start();
    assertThat(outbox.counts()).isEqualTo(new Outbox.Counts(0, 1, 0));
  }

  @Test
  void runningTimeAddsUpOverStartsThatHaveNoDate() throws IOException {
    add(1);
    run(25 * HOUR / 2);
    long ranMs = 0;
    while (outbox.counts().waiting() == 1) {
      long untilCutMs = outbox.untilDueMs() * 3 / 4;
      clock.pass(untilCutMs);
      ranMs += untilCutMs;
      assertThat(ranMs).isLessThan(HOUR / 2);
      clock.utcMs = 0;
      start();
    }
    assertThat(ranMs).isGreaterThan(HOUR / 3);
  }

  @Test
  void timeWithoutPowerCountsOnceTheDateIsKnown() throws IOException {
    add(1);
    long later = clock.utcMs + 13 * HOUR;
    clock.utcMs = 0;
    start();
    assertThat(outbox.counts().waiting()).isOne();
    clock.utcMs = later;
    clock.sure = true;
    assertThat(outbox.next()).isNull();
    assertThat(outbox.counts().expired()).isOne();
  }

  @Test
  void theFirstDateDoesNotAgeAnEventOfThisRun() throws IOException {
    long today = clock.utcMs;
    clock.utcMs = 0;
    add(1);
    clock.utcMs = today;
    clock.sure = true;
    save();
    clock.utcMs += 12 * HOUR;
    start();
    assertThat(outbox.counts().waiting()).isOne();
    clock.utcMs += HOUR;
    start();
    assertThat(outbox.counts().waiting()).isZero();
  }

  @Test
  void aBootIntoNextYearErasesNothingThatGnssShowsToBeFresh() throws IOException {
    add(1);
    long today = clock.utcMs;
    clock.utcMs += 9000 * HOUR;
    start();
    add(2);
    assertThat(drain()).as("only what is surely fresh").map(Event::getIncidentId).containsOnly(2L);
    assertThat(outbox.untilDueMs()).isPositive();
    clock.utcMs = today;
    clock.sure = true;
    assertThat(drain()).map(Event::getIncidentId).containsExactly(1L);
  }

  @Test
  void withoutGnssTheSystemsClockErasesAfterAMinute() throws IOException {
    add(1);
    clock.utcMs += 13 * HOUR;
    start();
    assertThat(outbox.hasEventToSend()).isFalse();
    assertThat(outbox.untilDueMs()).isLessThanOrEqualTo(60_000);
    run(60_000);
    assertThat(file("1.event")).doesNotExist();
  }

  @Test
  void theEventsOfAResumedIncidentLastAsLongAsItDoes() throws IOException {
    long today = clock.utcMs;
    clock.utcMs = 0;
    add(1, 2);
    start();
    Event resumed =
        Event.newBuilder().setIncidentId(2).setResumed(Resumed.getDefaultInstance()).build();
    outbox.add(resumed, clock.elapsedMs + HOUR);
    clock.utcMs = today;
    clock.sure = true;
    run(HOUR - 1);
    assertThat(outbox.counts()).isEqualTo(new Outbox.Counts(2, 1, 0));
    run(1);
    assertThat(outbox.counts().waiting()).isZero();
  }

  @Test
  void anEventStoredByAClockInNextYearDoesNotStayUntilThen() throws IOException {
    clock.utcMs += 9000 * HOUR;
    add(1);
    clock.utcMs -= 8000 * HOUR;
    start();
    clock.sure = true;
    assertThat(outbox.next()).isNotNull();
    run(300_000);
    assertThat(file("1.event")).doesNotExist();
  }

  @Test
  void anOutboxThatIsMountedLateIsReadAndNotWrittenOver() throws IOException {
    add(1, 2);
    Path partition = Files.move(folder.path(), state.resolve("not mounted"));
    start();
    add(3);
    Files.move(folder.path(), state.resolve("hidden by the mount"));
    Files.move(partition, folder.path());
    save();
    add(4);
    start();

    List<Event> sent = drain();
    assertThat(sent).map(Event::getIncidentId).containsExactly(1L, 2L, 3L, 4L);
    assertThat(sent).map(e -> List.of(e.getStream(), e.getSequence())).doesNotHaveDuplicates();
  }

  @Test
  void aDiskThatGoesAndComesBackDoublesNothing() throws IOException {
    add(1, 2);
    Path away = Files.move(folder.path(), state.resolve("away"));
    save();
    Files.move(folder.path(), state.resolve("hidden by the mount"));
    Files.move(away, folder.path());
    save();
    start();
    assertThat(drain()).map(Event::getIncidentId).containsExactly(1L, 2L);
  }

  @Test
  void aDiskThatTakesNoWriteIsStillErased() throws IOException {
    add(1);
    Files.createDirectories(file("partial/obstacle"));
    assertThatIOException().isThrownBy(() -> run(13 * HOUR));
    assertThat(file("1.event")).doesNotExist();
  }

  @Test
  void whatTheFirstReleaseStoredOpensWholeAndIsWrittenTheSameToday() throws IOException {
    Files.createDirectories(folder.path());
    try (var in = OutboxTest.class.getResourceAsStream("format-1.txt")) {
      for (String line : new String(in.readAllBytes(), US_ASCII).lines().skip(1).toList()) {
        byte[] octets = HexFormat.of().parseHex(line.split(" ")[1]);
        Files.write(file(line.split(" ")[0]), octets);
        assertThat(
                line.startsWith("ledger")
                    ? OutboxFormat.encode(OutboxFormat.ledger(octets))
                    : OutboxFormat.encode(OutboxFormat.event(1, octets)))
            .isEqualTo(octets);
      }
    }
    start();
    add(1);

    List<Event> sent = drain();
    assertThat(sent).map(Event::getSequence).containsExactly(1L, 2L, 3L, 4L);
    assertThat(sent).map(Event::getStream).containsOnly(sent.get(0).getStream());
    assertThat(sent.get(0).getIncidentId()).isEqualTo(0x5EED_0000_7C41_9A02L);
    assertThat(sent.get(0).getTriggered().getTrigger()).isEqualTo(Triggered.Trigger.TRIGGER_CRASH);
    assertThat(sent.get(2).getMsdSent().getFields().getVin()).isEqualTo("ECALLEXAMPLE02020");
  }

  @Test
  void aFullOutboxKeepsTheTriggerAndTheNewest() throws IOException {
    outbox.add(
        Event.newBuilder().setTriggered(Triggered.getDefaultInstance()).build(),
        clock.elapsedMs + HOUR);
    add(2, 3, 4, 5, 6);
    start();
    assertThat(outbox.counts()).isEqualTo(new Outbox.Counts(4, 0, 2));
    assertThat(drain()).map(Event::getSequence).containsExactly(1L, 4L, 5L, 6L);
  }

  @Test
  void aDamagedFileCostsOneEvent() throws IOException {
    add(1, 2, 3);
    byte[] octets = Files.readAllBytes(file("2.event"));
    octets[25] ^= 1;
    Files.write(file("2.event"), octets);
    Files.write(file("partial"), octets);
    start();

    assertThat(outbox.counts().dropped()).isOne();
    assertThat(drain()).map(Event::getSequence).containsExactly(1L, 3L);
    save();
    assertThat(folder.path().toFile().list()).containsExactly("ledger");
  }

  @Test
  void withoutItsLedgerAnEventGetsFiveMinutes() throws IOException {
    add(1);
    Files.write(file("ledger"), new byte[0]);
    start();
    assertThat(outbox.next().getIncidentId()).isOne();
    run(300_000);
    assertThat(outbox.counts().expired()).isOne();
  }

  @Test
  void whatAFailedDiskMissedIsWrittenWhenItWorksAgain() throws IOException {
    add(1);
    Path obstacle = Files.createDirectories(file("partial/obstacle"));
    assertThatIOException().isThrownBy(() -> add(2));
    outbox.sendWithoutDisk();
    Files.delete(obstacle);
    add(3);
    start();

    List<Event> sent = drain();
    assertThat(sent).map(Event::getIncidentId).containsExactly(1L, 2L, 3L);
    assertThat(sent).map(Event::getSequence).containsExactly(1L, 1L, 2L);
    assertThat(sent.get(0).getStream()).isNotEqualTo(sent.get(1).getStream());
  }

  @Test
  void filesOfVersionOneAreRead() throws IOException {
    Files.createDirectories(folder.path());
    Files.write(
        file("ledger"),
        HexFormat.of()
            .parseHex(
                "49564c01000000000000abcd000000000000000800000000"
                    + "000003e80000000000000002000000000000000392f726de"));
    Files.write(
        file("12.event"),
        HexFormat.of()
            .parseHex(
                "49564501000000000000ee48000001ba60d3380009cdab0000000000001007aa0100071e8826"));
    start();
    add(1);

    assertThat(outbox.counts()).isEqualTo(new Outbox.Counts(2, 2, 3));
    assertThat(outbox.next().hasConnected()).isTrue();
    clock.pass(60_000);
    assertThat(drain())
        .singleElement()
        .matches(event -> event.getStream() == 0xABCD && event.getSequence() == 8);
  }

  private void add(int... incidents) throws IOException {
    for (int incident : incidents) {
      outbox.add(Event.newBuilder().setIncidentId(incident).build(), clock.elapsedMs + 13 * HOUR);
    }
    save();
  }

  /** Passes time. Only the last visit is made, since each would overwrite the one before. */
  private void run(long ms) throws IOException {
    clock.pass(ms);
    save();
  }

  private void save() throws IOException {
    folder.update(outbox, false, () -> {});
  }

  private List<Event> drain() {
    List<Event> sent = new ArrayList<>();
    for (Event event; (event = outbox.next()) != null; outbox.acknowledge(event)) {
      sent.add(event);
    }
    return sent;
  }

  private Path file(String name) {
    return folder.path().resolve(name);
  }

  private String permissions(String name) {
    try {
      return PosixFilePermissions.toString(Files.getPosixFilePermissions(file(name)));
    } catch (IOException e) {
      throw new AssertionError(e);
    }
  }
}
