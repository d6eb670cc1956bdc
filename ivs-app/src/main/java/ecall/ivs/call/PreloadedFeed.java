package ecall.ivs.call;

import ecall.ivs.line.Transfer;
import ecall.msd.Msd;
import org.jspecify.annotations.Nullable;

/** Keeps a fresh MSD with the next id in a module from which the PSAP pulls it. */
final class PreloadedFeed extends MsdFeed {
  static final long RELOAD_MS = 3_000;

  /** Longer than T7, after which the module has given up a transfer, reported or not. */
  static final long TRANSFER_MS = 25_000;

  private @Nullable Msd loaded;
  private @Nullable Msd sent;
  private boolean transferring;
  private boolean wanted = true;

  PreloadedFeed(Context context, Incidents incidents, Call call) {
    super(context, incidents, call);
  }

  @Override
  void dialled(@Nullable Msd msd) {
    sent = msd;
    beginTransfer();
  }

  @Override
  void requested() {
    if (loaded != null) {
      sent = loaded;
      loaded = null;
      count(sent);
    }
    withdraw();
    beginTransfer();
  }

  private void beginTransfer() {
    transferring = true;
    wanted = false;
    context.start(Timer.RELOAD_MSD, TRANSFER_MS);
  }

  @Override
  void transferred(Transfer result) {
    if (result == Transfer.RECEIVED && !transferring) {
      // The report of the pull was lost, so it may have been the MSD before the one now loaded.
      requested();
      sent = null;
    }
    if (sent != null && (result == Transfer.RECEIVED || result == Transfer.ACCEPTED)) {
      delivered(sent);
    }
    if (transferring && result != Transfer.SYNC_LOST) {
      reloadDue();
    }
  }

  @Override
  void crashJoined() {
    wanted = true;
    sent = null;
  }

  @Override
  void reloadDue() {
    transferring = false;
    wanted = true;
  }

  @Override
  void supply() {
    if (wanted && !busy()) {
      wanted = false;
      send(!transferring);
      if (!transferring) {
        context.start(Timer.RELOAD_MSD, RELOAD_MS);
      }
    }
  }

  @Override
  void notSent() {
    wanted = true;
  }

  @Override
  void accepted(Msd msd, boolean certain) {
    if (certain) {
      loaded = msd;
    }
  }
}
