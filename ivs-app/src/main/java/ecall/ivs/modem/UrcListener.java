package ecall.ivs.modem;

import ecall.ivs.at.AtChannel;
import ecall.ivs.at.ResponseLine;
import ecall.ivs.line.Phone;
import ecall.ivs.line.Transfer;
import ecall.ivs.profile.Profile;
import ecall.ivs.profile.Profile.Report;

/** Passes each unsolicited result code (URC) to the part that it concerns. */
final class UrcListener implements AtChannel.Listener {
  private static final Report[] REPORTS = Report.values();

  private final Modem modem;
  private final Profile profile;
  private final Restarts restarts;
  private final SideWork side;

  UrcListener(Modem modem, Profile profile, Restarts restarts, SideWork side) {
    this.modem = modem;
    this.profile = profile;
    this.restarts = restarts;
    this.side = side;
  }

  @Override
  public boolean report(String text, long nowMs) {
    boolean listed = false;
    for (Report report : REPORTS) {
      if (profile.reports(report, text)) {
        listed = true;
        if (modem.ready() || report == Report.RESTART) {
          pass(report, modem.events(), nowMs);
        }
      }
    }
    return listed;
  }

  private void pass(Report report, Phone.Events events, long nowMs) {
    switch (report) {
      case REQUEST -> events.msdRequested(nowMs);
      case REQUEST_SERVED -> events.msdRequestServed(nowMs);
      case RECEIVED -> events.transferred(Transfer.RECEIVED, nowMs);
      case ACCEPTED -> events.transferred(Transfer.ACCEPTED, nowMs);
      case CLEAR_DOWN -> events.clearDownRequested(nowMs);
      case FAILED -> events.transferred(Transfer.TIMED_OUT, nowMs);
      case SYNC_LOST -> events.transferred(Transfer.SYNC_LOST, nowMs);
      case RESTART -> {
        modem.commandLost();
        banner(nowMs);
      }
    }
  }

  @Override
  public void unsolicited(ResponseLine line, long nowMs) {
    if (!modem.ready()) {
      return;
    }
    String name = line.name();
    if (name.equals("RING") || (name.equals("+CRING") && line.text(0).startsWith("VOICE"))) {
      modem.events().ringing(nowMs);
    } else if (name.startsWith("NO ") || name.equals("BUSY")) {
      modem.events().carrierLost(nowMs);
    } else {
      side.unsolicited(line, nowMs);
    }
  }

  @Override
  public void banner(long nowMs) {
    if (modem.ready()) {
      side.bannerSeen();
    }
  }

  @Override
  public void echoed() {
    restarts.echoed();
  }

  @Override
  public void silent(long nowMs) {
    modem.fellSilent();
  }
}
