package ecall.ivs.profile;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How one family of modules takes an MSD, dials an eCall and reports on it. Commands are without
 * their {@code AT}. docs/modules.md describes each key.
 *
 * @param probeAnswer a line that the answer to the probe must hold; null if {@code OK} is enough
 * @param load null if the dials hold the MSD, or the module has no eCall
 */
public record Profile(
    String name,
    String probe,
    @Nullable LinePattern probeAnswer,
    List<String> setup,
    @Nullable Load load,
    int padTo,
    Dials dials,
    Map<Report, List<LinePattern>> reports) {

  /** Stands in for a profile with a mistake: none of its commands can be trusted. */
  public static final Profile UNUSABLE =
      new Profile("unusable", "", null, List.of(), null, 0, Dials.NONE, Map.of());

  /** The eCalls that a profile can dial. */
  public enum Kind {
    AUTOMATIC,
    MANUAL,
    TEST,
    TEST_TO_NUMBER,
    RECONFIGURATION;

    /** Whether it reaches the emergency services. */
    public boolean emergency() {
      return this == AUTOMATIC || this == MANUAL;
    }
  }

  /** What a module tells of its own accord. */
  public enum Report {
    REQUEST,
    REQUEST_SERVED,
    RECEIVED,
    ACCEPTED,
    CLEAR_DOWN,
    FAILED,
    SYNC_LOST,
    RESTART
  }

  /**
   * The command that gives the module an MSD to hold.
   *
   * @param payload what is sent after the prompt; null if there is no prompt
   * @param inAdvance whether the module answers a request by itself, with the MSD that it holds
   */
  public record Load(Template command, @Nullable Template payload, boolean inAdvance) {}

  /**
   * The commands of a call.
   *
   * @param withoutMsd stands in for a dial that holds the MSD, when the module refuses that
   * @param setNumber sent ahead of {@code TEST_TO_NUMBER}, if that does not hold the number
   */
  public record Dials(
      Map<Kind, Template> commands,
      Map<Kind, Template> withoutMsd,
      @Nullable Template setNumber,
      List<String> before,
      List<String> after,
      String hangUp) {
    public static final String STANDARD_HANG_UP = "+CHUP";
    public static final Dials NONE =
        new Dials(Map.of(), Map.of(), null, List.of(), List.of(), STANDARD_HANG_UP);
  }

  /** False for {@link #UNUSABLE}. */
  public boolean usable() {
    return !probe.isEmpty();
  }

  public boolean hasEcall() {
    return !dials.commands().isEmpty();
  }

  /** Whether the line is one of those that the profile lists for that report. */
  public boolean reports(Report report, String line) {
    for (LinePattern pattern : reports.getOrDefault(report, List.of())) {
      if (pattern.matches(line)) {
        return true;
      }
    }
    return false;
  }

  /** Whether these information lines are what the probe should give. None is no objection. */
  public boolean fits(List<String> answerToProbe) {
    for (String line : answerToProbe) {
      if (probeAnswer != null && probeAnswer.matches(line)) {
        return true;
      }
    }
    return probeAnswer == null || answerToProbe.isEmpty();
  }
}
