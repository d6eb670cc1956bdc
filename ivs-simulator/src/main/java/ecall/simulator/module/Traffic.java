package ecall.simulator.module;

import ecall.ivs.profile.Profile;
import ecall.ivs.profile.Profile.Report;
import ecall.simulator.timeline.Entry.Level;
import ecall.simulator.timeline.Entry.Source;
import ecall.simulator.timeline.Timeline;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Puts the AT traffic on the timeline, and tells the steps of a call from the polling. */
final class Traffic {
  private static final int MAX_REMEMBERED = 200;
  private static final Pattern STEP_COMMAND =
      Pattern.compile(
          "AT(.*\\p{XDigit}{40}.*|D.*|A|H0?|\\+CHUP|\\+CFUN=1,1)|\\p{XDigit}+",
          Pattern.CASE_INSENSITIVE);
  private static final Pattern STEP_REPORT =
      Pattern.compile("\\+CECN.*|\\+CPNERU.*|\\+CRING.*|RING|NO CARRIER|BUSY");

  private static final List<Report> STEP_REPORTS =
      List.of(Report.REQUEST, Report.ACCEPTED, Report.CLEAR_DOWN);

  private final Timeline timeline;
  private final Profile profile;
  private final Map<String, List<String>> lastAnswers = new HashMap<>();

  Traffic(Timeline timeline, Profile profile) {
    this.profile = profile;
    this.timeline = timeline;
  }

  void answered(String line, List<String> answer) {
    if (lastAnswers.size() == MAX_REMEMBERED) {
      lastAnswers.clear();
    }
    Level level = answer.equals(lastAnswers.put(line, answer)) ? Level.ROUTINE : Level.DETAIL;
    if (STEP_COMMAND.matcher(line).matches() || dialsOrHangsUp(line)) {
      level = Level.STEP;
    }
    timeline.add(Source.AT, level, "> " + line, String.join(" | ", answer));
  }

  private boolean dialsOrHangsUp(String line) {
    Profile.Dials dials = profile.dials();
    return line.equals("AT" + dials.hangUp())
        || Stream.concat(dials.commands().values().stream(), dials.withoutMsd().values().stream())
            .anyMatch(dial -> line.startsWith("AT" + dial.text().split("\\{", -1)[0]));
  }

  void reported(String line) {
    boolean ofProfile = STEP_REPORTS.stream().anyMatch(report -> profile.reports(report, line));
    Level level = ofProfile || STEP_REPORT.matcher(line).matches() ? Level.STEP : Level.DETAIL;
    timeline.add(Source.AT, level, "< " + line, "");
  }

  /** After a restart, the same answers are news again. */
  void forget() {
    lastAnswers.clear();
  }
}
