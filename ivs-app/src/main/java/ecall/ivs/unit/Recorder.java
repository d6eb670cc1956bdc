package ecall.ivs.unit;

import ecall.ivs.call.IncidentEvent;
import ecall.ivs.call.Memory;
import ecall.ivs.call.Records;
import ecall.ivs.call.Step;
import ecall.ivs.fleet.FleetLink;
import ecall.ivs.health.Fault;
import ecall.ivs.health.FaultSink;
import ecall.ivs.log.LogProvider;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;

/** Hands the controller's history to the journal, the fleet and the log. */
record Recorder(JournalThread journal, @Nullable FleetLink fleet, FaultSink faults)
    implements Records {
  private static final Logger LOG = LogProvider.logger("call");

  @Override
  public void store(Memory memory) {
    journal.store(memory);
  }

  @Override
  public void happened(IncidentEvent event) {
    try {
      if (fleet != null) {
        fleet.event(event);
      }
    } catch (RuntimeException e) {
      workedAround(e);
    }
  }

  @Override
  public void log(Step step) {
    LOG.info(step.detail().isEmpty() ? step.name() : step.name() + ": " + step.detail());
  }

  @Override
  public void workedAround(RuntimeException failure) {
    LOG.error("a part failed, and the unit goes on without it", failure);
    faults.raise(Fault.CONTROL_UNIT, "a part failed");
  }
}
