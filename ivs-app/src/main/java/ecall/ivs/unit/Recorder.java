package ecall.ivs.unit;

import ecall.ivs.call.IncidentEvent;
import ecall.ivs.call.Memory;
import ecall.ivs.call.Records;
import ecall.ivs.call.Step;
import ecall.ivs.fleet.FleetLink;
import ecall.ivs.health.Fault;
import ecall.ivs.health.FaultSink;
import ecall.ivs.journal.JournalKeeper;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Hands the controller's history to the journal, the fleet and the log. */
final class Recorder implements Records {
  private static final Logger LOG = LoggerFactory.getLogger("call");

  private final JournalKeeper journal;
  private final @Nullable FleetLink fleet;
  private final FaultSink faults;

  Recorder(JournalKeeper journal, @Nullable FleetLink fleet, FaultSink faults) {
    this.journal = journal;
    this.fleet = fleet;
    this.faults = faults;
  }

  @Override
  public void store(Memory memory) {
    journal.store(memory);
  }

  @Override
  public void happened(IncidentEvent event) {
    try {
      LOG.info(describe(event.step()));
      if (fleet != null) {
        fleet.event(event);
      }
    } catch (RuntimeException e) {
      workedAround(e);
    }
  }

  @Override
  public void workedAround(RuntimeException failure) {
    LOG.error("a part failed, and the call goes on without it", failure);
    faults.raise(Fault.CONTROL_UNIT, "a part failed during a call");
  }

  /** Of an MSD it tells only the size. */
  static String describe(Step step) {
    if (step instanceof Step.Triggered it) {
      return "triggered by " + Labels.of(it.trigger()) + ", in " + Labels.of(it.mode()) + " mode";
    } else if (step instanceof Step.Dialled it) {
      String what = Labels.of(it.type()) + ", " + Labels.of(it.route());
      return "attempt " + it.attempt() + ": dialling (" + what + ")";
    } else if (step instanceof Step.MsdSent it) {
      return "the module took an MSD of " + it.octets().length + " octets";
    } else if (step instanceof Step.Transferred it) {
      return "MSD transfer: " + Labels.of(it.result());
    } else if (step instanceof Step.Ended it) {
      return "ended: " + Labels.of(it.ending()) + (it.cause() < 0 ? "" : ", cause " + it.cause());
    } else if (step instanceof Step.Resumed) {
      return "resumed from the journal";
    }
    return step instanceof Step.CalledBack ? "answered a call-back" : "connected";
  }
}
