package ecall.ivs.line;

import ecall.ivs.time.Uptime;
import ecall.msd.Msd;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** Keeps a fresh MSD with the next id in a module from which the PSAP pulls it. */
final class PreloadedFeed extends MsdFeed {
  private static final Duration REFRESH = Duration.ofSeconds(3);

  /** How long the PSAP's application has to acknowledge what its modem has received. */
  private static final Duration ACKNOWLEDGEMENT = Duration.ofSeconds(5);

  /** Longer than T7, after which the module has given up a transfer, reported or not. */
  private static final Duration LONGEST_TRANSFER = Duration.ofSeconds(25);

  private static final Uptime AT_ONCE = new Uptime(Long.MIN_VALUE);

  /** A transfer in progress, with its MSD if it is known which that is. */
  private record Pull(@Nullable Msd msd) {}

  private @Nullable Msd loaded;
  private @Nullable Pull pull;
  private Uptime loadAt = AT_ONCE;

  PreloadedFeed(Phone phone, CallListener listener) {
    super(phone, listener);
  }

  @Override
  void dialled(Msd msd, Uptime now) {
    begin(new Pull(msd), now);
  }

  @Override
  void requested(Uptime now) {
    Msd pulled = loaded != null || pull == null ? loaded : pull.msd;
    if (loaded != null) {
      listener().msdSent(loaded);
      loaded = null;
    }
    withdraw();
    // An update that is on its way may have replaced the MSD just before the pull.
    begin(new Pull(busy() ? null : pulled), now);
  }

  private void begin(Pull next, Uptime now) {
    pull = next;
    loadAt = now.plus(LONGEST_TRANSFER);
  }

  @Override
  void transferred(Transfer result, Uptime now) {
    boolean arrived = result == Transfer.RECEIVED || result == Transfer.ACCEPTED;
    if (pull == null && result == Transfer.RECEIVED) {
      // The report of the pull was lost, so it may have been the MSD before the one now loaded.
      requested(now);
      pull = new Pull(null);
    }
    if (pull == null || result == Transfer.SYNC_LOST) {
      return;
    }
    if (arrived && pull.msd != null) {
      listener().msdDelivered(pull.msd);
    }
    loadAt = result == Transfer.RECEIVED ? now.plus(ACKNOWLEDGEMENT) : now;
    pull = result == Transfer.RECEIVED ? pull : null;
  }

  @Override
  void outdated() {
    if (pull == null) {
      loadAt = AT_ONCE;
    }
  }

  @Override
  void supply(Uptime now) {
    if (now.hasReached(loadAt) && !busy()) {
      pull = null;
      loadAt = now.plus(REFRESH);
      send(true);
    }
  }

  @Override
  Uptime deadline() {
    return busy() ? Uptime.NEVER : loadAt;
  }

  @Override
  void notSent() {
    outdated();
  }

  @Override
  void accepted(Msd msd, boolean certain) {
    if (certain) {
      loaded = msd;
    }
  }
}
