package ecall.ivs.call;

import ecall.ivs.incident.Incident;
import ecall.ivs.line.Call;
import ecall.ivs.line.CallEnd;
import ecall.ivs.time.Uptime;
import ecall.msd.Msd;
import org.jspecify.annotations.Nullable;

/**
 * A call to a number that someone chose. An emergency call becomes the call of an incident that is
 * owed one, once the PSAP has that incident's MSD.
 */
final class PlainCall extends Purpose {
  private final boolean emergency;
  private @Nullable Receipt receipt;

  PlainCall(Context context, boolean emergency, @Nullable Receipt receipt) {
    super(context);
    this.emergency = emergency;
    this.receipt = receipt;
  }

  @Override
  Rank rank() {
    return emergency ? Rank.EMERGENCY : Rank.ORDINARY;
  }

  @Override
  @Nullable Incident incident() {
    Incident current = context.incidents.current();
    return emergency && current != null && !current.stage().isOver() ? current : null;
  }

  private boolean isIncidentsCall() {
    Incident incident = incident();
    return incident != null && incident.stage().inCall();
  }

  @Override
  public void taken() {
    if (receipt != null) {
      receipt.taken();
      receipt = null;
    }
  }

  @Override
  public void msdDelivered(Msd msd) {
    Incident incident = incident();
    if (incident != null && incident.stage().owesCall() && msd.automatic() == incident.isCrash()) {
      incident.connected(context.now());
      report(new Step.Connected());
    }
    super.msdDelivered(msd);
  }

  @Override
  void review(Call call) {
    if (!emergency) {
      return;
    }
    if (crashIsWaiting() && !isIncidentsCall()) {
      context.incidents.beginWaiting(context.now());
    } else if (outlastedWaiting(call) && !crashIsWaiting()) {
      context.incidents.dropWaiting();
      context.receipts.taken();
    }
    if (isIncidentsCall()) {
      keepTime(call);
    } else if (context.now().hasReached(t2(call))) {
      call.hangUp();
    }
  }

  /** A plain call has no T2, unless an incident has it or waits behind it. */
  @Override
  Uptime t2(Call call) {
    return emergency && (isIncidentsCall() || context.incidents.helpIsOwed())
        ? super.t2(call)
        : Uptime.NEVER;
  }

  @Override
  @Nullable Attempt ended(Call call, CallEnd end) {
    if (receipt != null) {
      receipt.refused(refusalOf(end));
    }
    if (isIncidentsCall()) {
      settle(end);
    } else if (emergency && !call.connected() && !context.incidents.helpIsOwed()) {
      context.phone.emergencyDialFailed();
    }
    return null;
  }
}
