package ecall.ivs.line;

import ecall.ivs.line.Listing.State;
import org.jspecify.annotations.Nullable;

/** Tells one call from others in the module's listings, and remembers how it was last listed. */
final class Sightings {
  /** Null after a restart, when the journal does not say who called whom. */
  private @Nullable Boolean incoming;

  /** A call that would not end, so that this one was dialled over it. */
  private Listing stuck;

  private State last = State.UNKNOWN;
  private State furthest = State.UNKNOWN;

  Sightings(@Nullable Boolean incoming, Listing stuck) {
    this.incoming = incoming;
    this.stuck = stuck;
  }

  /** Modules list an eCall in many ways, so any call counts that is not plainly another. */
  boolean isThisCall(Listing listing) {
    boolean beingAnswered = listing.ringing() && Boolean.TRUE.equals(incoming) && !everListed();
    return (listing.up() || beingAnswered)
        && (incoming == null || incoming == listing.incoming())
        && !isStuckCall(listing);
  }

  private boolean isStuckCall(Listing listing) {
    return stuck.up()
        && !listing.emergency()
        && !listing.state().isBefore(stuck.state())
        && listing.number().equals(stuck.number())
        && listing.type() == stuck.type();
  }

  void seen(Listing listing) {
    incoming = listing.incoming();
    stuck = Listing.NONE;
    last = listing.ringing() ? last : listing.state();
    furthest = furthest.isBefore(last) ? last : furthest;
  }

  /** From now on only a listing as active shows that this is still the connected call. */
  void mayHaveEnded() {
    furthest = State.ACTIVE;
  }

  /** A module may list a call so. But it may also be a new one, which an update has started. */
  boolean wentBack() {
    return last.isBefore(furthest);
  }

  boolean outgoing() {
    return Boolean.FALSE.equals(incoming);
  }

  boolean everListed() {
    return last != State.UNKNOWN;
  }

  boolean reachedFarEnd() {
    return last == State.ALERTING;
  }

  /** Whether the listing shows an outgoing call that is less far on than this one was. */
  boolean isNewDial(Listing listing) {
    return listing.up()
        && !listing.incoming()
        && (listing.state().isBefore(last) || Boolean.TRUE.equals(incoming));
  }
}
