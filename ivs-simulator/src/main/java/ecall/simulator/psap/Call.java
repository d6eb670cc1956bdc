package ecall.simulator.psap;

import ecall.simulator.module.Dial;
import ecall.simulator.module.Ending;
import org.jspecify.annotations.Nullable;

/**
 * A call in the PSAP's log. Times are those of the timeline, and -1 for what has not happened.
 *
 * @param ending null while the call lasts
 */
public record Call(Dial dial, long connectedMs, long endedMs, @Nullable Ending ending) {
  /** Whether it is connected now. */
  public boolean active() {
    return connectedMs >= 0 && ending == null;
  }
}
