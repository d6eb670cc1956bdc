package ecall.ivs.line;

import ecall.ivs.line.Listing.State;
import ecall.ivs.time.Uptime;
import ecall.msd.Msd;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * The module's one line: the unit's own {@link Call}, or else what is known of other calls. A dial
 * needs the line free, because during any call an eCall may be taken for an update.
 */
public final class Line {
  private static final Duration IDLE_POLL = Duration.ofSeconds(10);
  private static final Duration HANG_UP_AGAIN = Duration.ofMillis(200);

  /** After this long, a dial goes out over a call that would not end. */
  private static final Duration LONGEST_CLEARING = Duration.ofSeconds(2);

  private static final Listing RING = new Listing(State.RINGING, true, "", false, null);

  private sealed interface Use {}

  /** The module is absent, or not ready. */
  private record Away() implements Use {}

  /** A listing will tell what is on the line. */
  private record Unknown() implements Use {}

  /** Unless it is {@code proven}, the module would not list its calls, and one may be up. */
  private record Free(boolean proven) implements Use {}

  /** It rings, or a call is up that the unit did not place. */
  private record Other(Listing call) implements Use {}

  /** The time runs from the first listing that still shows the call, since a module may be slow. */
  private record Clearing(Listing call, Uptime until) implements Use {}

  private final Phone phone;
  private Use use = new Away();
  private @Nullable Call call;
  private Uptime pollAt = Uptime.NEVER;
  private Uptime listedAt = Uptime.NEVER;
  private Cause leftBySetUp = Cause.UNKNOWN;

  /** A journal that is read late may name a call that such a restart has ended. */
  private boolean moduleHasRestarted;

  /** A call that the module would not hang up, until the line has been seen without it. */
  private Listing stuck = Listing.NONE;

  public Line(Phone phone) {
    this.phone = phone;
  }

  public boolean moduleReady() {
    return !(use instanceof Away);
  }

  public boolean isFree() {
    return call == null && use instanceof Free;
  }

  /** The ring or the call on the line that is not the unit's own. */
  public @Nullable Listing otherCall() {
    return call == null && use instanceof Other other ? other.call() : null;
  }

  /** True if a dial can go now. Otherwise the line is being cleared, or being asked about. */
  public boolean claim() {
    Listing other = otherCall();
    if (other != null) {
      clear(other);
    } else if (call == null && use instanceof Free free && !free.proven()) {
      clear(Listing.NONE);
    }
    return isFree();
  }

  private void clear(Listing listing) {
    use = new Clearing(listing, Uptime.NEVER);
    pollAt = Uptime.NEVER;
    phone.hangUp();
  }

  /** The same, but a line that was last listed before that moment is asked about again. */
  public boolean claimIfFreeSince(Uptime moment) {
    if (isFree() && listedAt.isBefore(moment)) {
      survey();
    }
    return claim();
  }

  private void survey() {
    use = new Unknown();
    pollAt = Uptime.NEVER;
    phone.survey();
  }

  /** The cause that a failed set-up has left says nothing about the calls that follow. */
  public void forgetFailedSetUp() {
    leftBySetUp = Cause.UNKNOWN;
  }

  /** The unit's own call, until it is released. */
  public @Nullable Call call() {
    return call;
  }

  public void dial(Dial dial, CallListener listener, Uptime now) {
    Msd msd = dial instanceof Dial.Ecall ecall ? ecall.msd() : null;
    boolean awaitsTransfer = msd != null && phone.capabilities().reportsTransfers();
    open(listener, false, awaitsTransfer, msd, now);
    phone.dial(dial);
  }

  public void answer(CallListener listener, Uptime now) {
    open(listener, true, false, null, now);
    phone.answer();
  }

  /** Makes a call that the module has listed the unit's own. */
  public void takeOver(Listing listing, CallListener listener, Uptime now) {
    open(listener, listing.incoming(), false, null, now).takeOver(listing, now);
  }

  /**
   * What the journal says of a connected call. Unless {@code outgoing}, its direction is unknown.
   */
  public record StoredCall(
      Uptime connected, Uptime lastUp, boolean outgoing, boolean awaitsTransfer) {}

  /** Goes on with a call that was connected when the unit went down, and may still be. */
  public void resume(StoredCall stored, CallListener listener, Uptime now) {
    Call resumed =
        open(
            listener, stored.outgoing() ? Boolean.FALSE : null, stored.awaitsTransfer(), null, now);
    resumed.resume(stored.connected(), stored.lastUp(), now);
    if (moduleReady()) {
      resumed.moduleReady(moduleHasRestarted, now);
    }
  }

  private Call open(
      CallListener listener,
      @Nullable Boolean incoming,
      boolean awaitsTransfer,
      @Nullable Msd msd,
      Uptime now) {
    phone.forget();
    var sightings = new Sightings(incoming, stuck);
    call =
        new Call(phone, listener, sightings, new Evidence(leftBySetUp, awaitsTransfer), msd, now);
    return call;
  }

  /** Ends the unit's use of the line, once its call has an end. */
  public void release(Uptime now) {
    Call over = call;
    CallEnd end = over == null ? null : over.end();
    if (over == null || end == null) {
      return;
    }
    call = null;
    phone.forget();
    if (end.cause().code() >= 0 || over.connected()) {
      leftBySetUp = over.connected() ? Cause.UNKNOWN : end.cause();
    }
    if (use instanceof Away) {
      return;
    } else if (over.needsHangUp()) {
      clear(Listing.NONE);
    } else if (over.connected() || use instanceof Unknown) {
      survey(); // Another call may be ringing already, or may have outlasted the module's loss.
    } else {
      // A ring that could not be answered would be listed again at once, so the listing waits.
      use = use instanceof Other ? new Unknown() : new Free(true);
      pollAt = now.plus(Call.POLL);
    }
  }

  public void moduleReady(boolean restarted, Uptime now) {
    moduleHasRestarted |= restarted;
    if (call == null) {
      survey();
    } else {
      use = new Unknown();
      call.moduleReady(restarted, now);
    }
  }

  public void moduleLost(Uptime now) {
    use = new Away();
    pollAt = Uptime.NEVER;
    if (call != null) {
      call.moduleLost(now);
    }
  }

  public void ringing(Uptime now) {
    if (call != null) {
      call.anotherRings(now);
    } else if (use instanceof Free) {
      use = new Other(RING);
      pollAt = now.plus(Call.POLL);
    }
  }

  public void listed(Listing listing, Uptime now) {
    listedAt = now;
    if (call != null) {
      call.listed(listing, now);
    } else if (!listing.up() && !listing.ringing()) {
      stuck = Listing.NONE;
      if (listing.state() == State.NONE || !(use instanceof Free)) {
        use = new Free(listing.state() == State.NONE || use instanceof Clearing);
      }
      pollAt = now.plus(IDLE_POLL);
    } else if (use instanceof Clearing clearing && listing.ringing() == clearing.call().ringing()) {
      notCleared(listing, clearing, now);
    } else if (use instanceof Free && listing.up()) {
      survey(); // A poll does not tell the type of an eCall.
    } else {
      use = new Other(listing);
      pollAt = now.plus(Call.POLL);
    }
  }

  private void notCleared(Listing listing, Clearing clearing, Uptime now) {
    if (now.isBefore(clearing.until())) {
      use =
          new Clearing(
              clearing.call(), Uptime.earlier(clearing.until(), now.plus(LONGEST_CLEARING)));
      pollAt = now.plus(HANG_UP_AGAIN);
    } else if (stuck.state() == State.NONE) {
      stuck = listing;
      use = new Free(true);
      pollAt = now.plus(IDLE_POLL);
    } else {
      stuck = Listing.NONE;
      pollAt = now.plus(IDLE_POLL);
      phone.reset();
    }
  }

  public Uptime deadline() {
    return call != null ? call.deadline() : pollAt;
  }

  /** Does what is due. It is called after every event. */
  public void advance(Uptime now) {
    if (call != null) {
      call.advance(now);
    } else if (now.hasReached(pollAt)) {
      pollAt = Uptime.NEVER;
      if (use instanceof Free) {
        phone.poll();
      } else if (use instanceof Clearing) {
        phone.hangUp();
      } else {
        phone.survey();
      }
    }
  }
}
