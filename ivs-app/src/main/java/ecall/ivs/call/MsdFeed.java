package ecall.ivs.call;


import ecall.ivs.line.Phone.Outcome;
import ecall.ivs.line.Transfer;
import ecall.msd.Msd;
import org.jspecify.annotations.Nullable;

/** Gives the module fresh MSDs during one call, and with them the news of a crash. */
abstract sealed class MsdFeed permits RequestedFeed, PreloadedFeed {
  final Context context;
  private final Incidents incidents;
  private final Call call;
  private @Nullable Msd inFlight;
  private boolean repeated;

  /** The waiting crash, as it was when the last MSD was made. */
  private @Nullable Incident toldOf;

  MsdFeed(Context context, Incidents incidents, Call call) {
    this.context = context;
    this.incidents = incidents;
    this.call = call;
  }

  /** The module has taken the dial, with that MSD if any. */
  void dialled(@Nullable Msd msd) {}

  abstract void requested();

  void transferred(Transfer result) {}

  void crashJoined() {}

  void reloadDue() {}

  /** Sends what is wanted. Called after every event, while the call is known to be up. */
  abstract void supply();

  /** The update was never written, or the module was lost before it answered. */
  abstract void notSent();

  /** The module has the MSD; or, if not {@code certain}, may have it. */
  abstract void accepted(Msd msd, boolean certain);

  final boolean busy() {
    return inFlight != null;
  }

  /** In a plain emergency call, only a crash has an MSD to give. */
  private @Nullable Incident subject() {
    return call.incident != null ? call.incident : incidents.waitingCrash();
  }

  /** Sends a fresh MSD, with the next id or again with the last. */
  final void send(boolean nextId) {
    Incident subject = subject();
    if (subject == null || !call.mayCarryMsd()) {
      return;
    }
    toldOf = incidents.waitingCrash();
    boolean crash = subject.crash() || toldOf != null;
    int id = nextId ? subject.msds.idForRequest() : subject.msds.idForDial();
    repeated = false;
    write(subject, subject.msds.make(id, subject.type(crash), crash, context));
  }

  private void write(Incident subject, @Nullable Msd msd) {
    inFlight = msd;
    if (msd != null) {
      context.phone.update(subject.type(msd.automatic()), msd.encode());
      incidents.moduleMayHold(subject.id);
    }
  }

  /** The call may have ended, and the same command would then start a new one. */
  final void withdraw() {
    if (inFlight != null && context.phone.withdrawUpdate()) {
      abandon();
    }
  }

  final void abandon() {
    if (inFlight != null) {
      inFlight = null;
      notSent();
    }
  }

  final void answered(Outcome outcome) {
    Msd msd = inFlight;
    Incident subject = subject();
    inFlight = null;
    if (msd == null || subject == null) {
      return;
    }
    if (outcome == Outcome.TAKEN) {
      incidents.moduleHolds(subject.id);
    }
    if (outcome == Outcome.TAKEN || (outcome == Outcome.SILENCE && repeated)) {
      accepted(msd, outcome == Outcome.TAKEN);
    } else if (call.up()) {
      repeated |= outcome == Outcome.SILENCE;
      write(subject, outcome == Outcome.SILENCE ? msd : IncidentMsd.shortened(msd));
    }
  }

  /** Counts the MSD as one of the incident's. */
  final void count(Msd msd) {
    Incident subject = subject();
    if (subject != null) {
      subject.msdTaken(msd.messageId());
      context.report(subject, new Step.MsdSent(msd.encode()));
    }
  }

  /** The PSAP gets this MSD, so a crash that it tells of needs no call of its own. */
  final void delivered(Msd msd) {
    Incident crash = incidents.waitingCrash();
    if (crash == null || crash != toldOf || !msd.automatic() || !call.up()) {
      return;
    }
    if (call.incident == null) {
      incidents.promote(crash);
      call.incident = crash;
    } else {
      call.incident.becomeCrash();
      incidents.dropWaiting();
    }
    call.crashTold();
  }
}
