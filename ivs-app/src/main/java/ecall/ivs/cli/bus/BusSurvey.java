package ecall.ivs.cli.bus;

import ecall.ivs.cli.bus.FrameSample.Seen;
import ecall.vehicle.bus.MessageTraffic;
import ecall.vehicle.can.Frame;
import ecall.vehicle.e2e.E2eCheck;
import ecall.vehicle.rule.Condition;
import ecall.vehicle.rule.Reception;
import ecall.vehicle.rule.Rule;
import ecall.vehicle.rule.VehicleRules;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Looks at all frames of a bus, to name the setting under which the missing ones would count. */
public final class BusSurvey {
  private static final int MAX_SAMPLED_FRAMES = 20_000;

  private final ExtendedIds ids = new ExtendedIds();
  private final Reception[] checked;
  private final FrameSample[] samples;

  public BusSurvey(VehicleRules rules) {
    checked =
        Arrays.stream(VehicleRules.Role.values())
            .flatMap(role -> rules.of(role).stream())
            .map(Rule::conditions)
            .flatMap(List::stream)
            .map(Condition::input)
            .map(input -> rules.reception(input.message()))
            .filter(reception -> reception.e2e().isPresent())
            .distinct()
            .toArray(Reception[]::new);
    samples = new FrameSample[checked.length];
    Arrays.setAll(samples, unused -> new FrameSample());
  }

  public void add(Frame frame) {
    ids.add(frame);
    for (int i = 0; i < checked.length; i++) {
      boolean own = checked[i].matches(frame.id(), frame.extended());
      if (own && samples[i].frames() < MAX_SAMPLED_FRAMES) {
        samples[i].add(frame);
      }
    }
  }

  /** What to change if the message never came, or if over a tenth of its frames failed E2E. */
  public Optional<String> hint(MessageTraffic traffic) {
    Reception reception = traffic.reception();
    if (traffic.frames() == 0) {
      return ids.bestMask(List.of(reception.message()))
          .map(
              match -> "With id_mask = " + match.hexMask() + " in [bus], " + match.example() + ".");
    }
    int index = Arrays.asList(checked).indexOf(reception);
    if (index < 0
        || samples[index].frames() == 0
        || 10 * traffic.e2eFailures() <= traffic.frames()) {
      return Optional.empty();
    }
    return Optional.of(e2eHint(reception, samples[index]));
  }

  private static String e2eHint(Reception reception, FrameSample sample) {
    String name = reception.message().name();
    E2eCheck inverted = reception.e2e().orElseThrow().inverted();
    List<Seen> frames = sample.different();
    if (2 * frames.stream().filter(seen -> inverted.passes(seen.frame())).count() > frames.size()) {
      return name
          + " would pass with its CRC inverted: set invert_crc = true, or remove that line.";
    }
    E2eSearch.Result result = E2eSearch.of(sample);
    return result instanceof E2eSearch.Found found
        ? name + " would pass E2E with " + String.join(", ", found.settings().lines()) + "."
        : "'ivs bus e2e' finds no better settings for "
            + name
            + ": "
            + ((E2eSearch.NotFound) result).reason()
            + ".";
  }
}
