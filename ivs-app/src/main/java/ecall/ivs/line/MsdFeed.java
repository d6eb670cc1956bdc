package ecall.ivs.line;

import ecall.ivs.line.CallListener.Update;
import ecall.ivs.line.Phone.Reply;
import ecall.ivs.time.Uptime;
import ecall.msd.Msd;
import org.jspecify.annotations.Nullable;

/** Gives the module fresh MSDs during one call, one at a time. */
abstract sealed class MsdFeed permits RequestedFeed, PreloadedFeed {
  /** An update that awaits its reply. {@code repeat} if the first got none. */
  private record InFlight(Update update, boolean repeat) {}

  private final Phone phone;
  private final CallListener listener;
  private @Nullable InFlight inFlight;

  MsdFeed(Phone phone, CallListener listener) {
    this.phone = phone;
    this.listener = listener;
  }

  static MsdFeed of(Phone phone, CallListener listener) {
    return phone.capabilities().updatesInAdvance()
        ? new PreloadedFeed(phone, listener)
        : new RequestedFeed(phone, listener);
  }

  /** The module has taken a dial that carried this MSD. */
  void dialled(Msd msd, Uptime now) {}

  abstract void requested(Uptime now);

  void transferred(Transfer result, Uptime now) {}

  /** What the next MSD would say has changed. */
  void outdated() {}

  /** Sends what is wanted. It is called after every event, while the call is known to be up. */
  abstract void supply(Uptime now);

  Uptime deadline() {
    return Uptime.NEVER;
  }

  /** The update was never written, or the module was lost before it replied. */
  abstract void notSent();

  /** The module has the MSD; or, if not {@code certain}, may have it. */
  abstract void accepted(Msd msd, boolean certain);

  final CallListener listener() {
    return listener;
  }

  final boolean busy() {
    return inFlight != null;
  }

  final void send(boolean nextId) {
    Update update = phone.capabilities().ecalls().isEmpty() ? null : listener.makeUpdate(nextId);
    if (update != null) {
      write(new InFlight(update, false));
    }
  }

  private void write(InFlight next) {
    inFlight = next;
    phone.update(next.update.type(), next.update.msd().encode());
  }

  /** The call may have ended, and the same command would then start a new one. */
  final void withdraw() {
    if (inFlight != null && phone.withdrawUpdate()) {
      abandon();
    }
  }

  final void abandon() {
    if (inFlight != null) {
      inFlight = null;
      notSent();
    }
  }

  final void answered(Reply reply, boolean callIsUp) {
    InFlight done = inFlight;
    inFlight = null;
    if (done == null) {
      return;
    }
    Msd msd = done.update.msd();
    boolean silent = reply == Reply.SILENCE || reply == Reply.NOT_SENT;
    if (reply == Reply.TAKEN || (silent && done.repeat)) {
      accepted(msd, reply == Reply.TAKEN);
    } else if (!callIsUp) {
      notSent();
    } else if (silent) {
      write(new InFlight(done.update, true));
    } else if (msd.additionalData().isPresent()) {
      // The module may refuse the length of the line.
      Msd shorter = msd.toBuilder().additionalData(null).build();
      write(new InFlight(new Update(done.update.type(), shorter), done.repeat));
    }
  }
}
