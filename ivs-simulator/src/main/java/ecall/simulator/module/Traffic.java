package ecall.simulator.module;

import ecall.simulator.timeline.Entry.Level;
import ecall.simulator.timeline.Entry.Source;
import ecall.simulator.timeline.Timeline;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Puts the AT traffic on the timeline, and tells the steps of a call from the polling. */
final class Traffic {
  private static final int MAX_REMEMBERED = 200;
  private static final Pattern STEP_COMMAND =
      Pattern.compile(
          "AT(\\+CECALL=\\d.*|D.*|A|H0?|\\+CHUP|\\+CFUN=1,1)|\\p{XDigit}+",
          Pattern.CASE_INSENSITIVE);
  private static final Pattern STEP_REPORT =
      Pattern.compile("\\+CECN.*|\\+CPNERU.*|\\+CRING.*|RING|NO CARRIER|#ECALLEV: [02].*");

  private final Timeline timeline;
  private final Map<String, List<String>> lastAnswers = new HashMap<>();

  Traffic(Timeline timeline) {
    this.timeline = timeline;
  }

  void answered(String line, List<String> answer) {
    if (lastAnswers.size() == MAX_REMEMBERED) {
      lastAnswers.clear();
    }
    Level level = answer.equals(lastAnswers.put(line, answer)) ? Level.ROUTINE : Level.DETAIL;
    if (STEP_COMMAND.matcher(line).matches()) {
      level = Level.STEP;
    }
    timeline.add(Source.AT, level, "> " + line, String.join(" | ", answer));
  }

  void reported(String line) {
    Level level = STEP_REPORT.matcher(line).matches() ? Level.STEP : Level.DETAIL;
    timeline.add(Source.AT, level, "< " + line, "");
  }

  /** After a restart, the same answers are news again. */
  void forget() {
    lastAnswers.clear();
  }
}
