package ecall.ivs.fleet.outbox;

import static org.assertj.core.api.Assertions.assertThat;

import ecall.ivs.fleet.v1.Event;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** The outbox against a disk that is slow, fails, is swapped and loses power at any moment. */
class OutboxPropertiesTest {
  private static final class World {
    final Random random;
    final FakeClock clock = new FakeClock();
    Map<Long, StoredEvent> files = new TreeMap<>();
    Map<Long, StoredEvent> otherFiles = new TreeMap<>();
    Ledger otherLedger;
    final Map<List<Long>, Long> sent = new HashMap<>();
    Ledger ledger;
    Outbox outbox;
    boolean restored;
    Outbox.Changes writing;

    World(long seed) {
      random = new Random(seed);
      powerCut();
    }

    void powerCut() {
      outbox = new Outbox(1000, clock, random::nextLong);
      restored = false;
      writing = null;
    }

    /** A partition is mounted over the folder, or goes away again. */
    void swapDisks() {
      if (writing == null) {
        var hiddenFiles = files;
        files = otherFiles;
        otherFiles = hiddenFiles;
        Ledger hidden = ledger;
        ledger = otherLedger;
        otherLedger = hidden;
        restored = false;
      }
    }

    void diskStep() {
      if (!restored) {
        outbox.restore(ledger, List.copyOf(files.values()), List.of());
        restored = true;
      } else if (writing == null) {
        writing = outbox.changes(false);
      } else if (random.nextInt(4) == 0) {
        outbox.notSaved(writing);
        outbox.sendWithoutDisk();
        writing = null;
      } else {
        writing.erase().forEach(files::remove);
        if (writing.ledger() != null) {
          ledger = writing.ledger();
          outbox.ledgerSaved(ledger);
        }
        writing.write().forEach(event -> files.put(event.file(), event));
        writing = null;
      }
    }

    void send() {
      Event event = outbox.next();
      if (event != null) {
        Long earlier =
            sent.put(List.of(event.getStream(), event.getSequence()), event.getIncidentId());
        if (earlier != null) {
          assertThat(event.getIncidentId()).isEqualTo(earlier);
        }
        if (random.nextBoolean()) {
          outbox.acknowledge(event);
        }
      }
    }
  }

  @Property(seed = "1", tries = 400)
  void noTwoEventsAreEverSentWithOneNumber(@ForAll long seed) {
    World world = new World(seed);
    for (int step = 1; step <= 400; step++) {
      switch (world.random.nextInt(20)) {
        case 0 -> world.powerCut();
        case 1 -> world.outbox.sendWithoutDisk();
        case 2, 3, 4 -> world.outbox.add(Event.newBuilder().setIncidentId(step).build(), 1_000_000);
        case 5, 6, 7, 8, 9, 10, 11 -> world.diskStep();
        case 12 -> world.swapDisks();
        default -> world.send();
      }
    }
    assertThat(world.sent).isNotEmpty();
  }
}
