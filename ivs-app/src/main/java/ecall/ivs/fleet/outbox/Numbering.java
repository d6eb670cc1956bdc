package ecall.ivs.fleet.outbox;

import ecall.ivs.fleet.v1.Event;
import java.util.function.LongSupplier;

/**
 * Gives out sequence numbers so that none is ever sent twice, since a backend would take the second
 * event for a duplicate. A number may be sent once the ledger on the disk is past it. If the disk
 * fails, the numbers go on in a new stream, which no later start can continue.
 */
final class Numbering {
  private final LongSupplier randomStreams;
  private long stream;
  private long next = 1;
  private long firstHeld = 1;
  private boolean mayBeOnDisk;
  private boolean wasOnDisk;
  private boolean withoutDisk;

  Numbering(LongSupplier randomStreams) {
    this.randomStreams = randomStreams;
    stream = randomStreams.getAsLong();
  }

  long stream() {
    return stream;
  }

  long next() {
    return next;
  }

  Event number(Event event) {
    Event numbered = event.toBuilder().setStream(stream).setSequence(next).build();
    skip(1);
    return numbered;
  }

  /** Leaves a gap, for events that were lost. */
  void skip(long count) {
    next += count;
    if (withoutDisk) {
      firstHeld = next;
    }
  }

  boolean isHeld(Event event) {
    return event.getStream() == stream && event.getSequence() >= firstHeld;
  }

  /** Continues a stored stream, unless events have already gone out in this one. */
  void resume(Ledger ledger, Iterable<Entry> entries) {
    if (firstHeld == 1) {
      move(entries, ledger.stream(), ledger.nextSequence());
      mayBeOnDisk = true;
      withoutDisk = false;
    }
  }

  /** The disk with this stream's ledger has gone, so no later start may continue the stream. */
  void leaveDisk(Iterable<Entry> entries) {
    if (mayBeOnDisk) {
      move(entries, randomStreams.getAsLong(), 1);
      mayBeOnDisk = false;
    }
  }

  /** A ledger is about to be written. */
  void saving() {
    wasOnDisk = mayBeOnDisk;
    mayBeOnDisk = true;
    withoutDisk = false;
  }

  void saved(Ledger ledger) {
    if (ledger.stream() == stream) {
      firstHeld = Math.max(firstHeld, ledger.nextSequence());
    }
  }

  void notSaved(Ledger ledger) {
    if (ledger.stream() == stream) {
      mayBeOnDisk = wasOnDisk;
    }
  }

  /** Stops waiting for the disk. */
  void release(Iterable<Entry> entries) {
    if (mayBeOnDisk && firstHeld < next) {
      move(entries, randomStreams.getAsLong(), 1);
      mayBeOnDisk = false;
    }
    withoutDisk = !mayBeOnDisk;
    firstHeld = next;
  }

  private void move(Iterable<Entry> entries, long toStream, long toSequence) {
    long shift = toSequence - firstHeld;
    for (Entry entry : entries) {
      if (isHeld(entry.event)) {
        long sequence = entry.event.getSequence() + shift;
        entry.event = entry.event.toBuilder().setStream(toStream).setSequence(sequence).build();
      }
    }
    stream = toStream;
    firstHeld = toSequence;
    next += shift;
  }
}
