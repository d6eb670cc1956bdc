package ecall.ivs.cli.bus;

import ecall.ivs.cli.bus.FrameSample.Seen;
import ecall.vehicle.e2e.DataIdMode;
import ecall.vehicle.e2e.E2eCheck;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds E2E settings under which the frames of a message pass, by trying the data ids of each
 * profile. Settings with fewer unknown bytes are tried first.
 *
 * <p>Some data id makes any one frame pass. So settings count only if several more different frames
 * pass than they have unknown bytes.
 */
final class E2eSearch {
  private static final int SPARE_FRAMES = 4;
  private static final int FAILURES_TO_GIVE_UP = 8;

  sealed interface Result {}

  /** Nine frames in ten pass, or more. */
  record Found(E2eSettings settings, long passed, long tried) implements Result {}

  /** The reason is for people. */
  record NotFound(String reason) implements Result {}

  private final FrameSample sample;
  private final List<Seen> frames;
  private final int length;
  private final boolean oneLength;

  private E2eSearch(FrameSample sample) {
    this.sample = sample;
    frames = sample.different();
    length = frames.get(0).frame().length();
    oneLength = frames.stream().allMatch(seen -> seen.frame().length() == length);
  }

  /** The sample must not be empty. */
  static Result of(FrameSample sample) {
    return new E2eSearch(sample).search();
  }

  private Result search() {
    if (frames.size() <= SPARE_FRAMES) {
      return tooUniform();
    }
    if (length < 2) {
      return new NotFound("its frames are too short for a CRC and a counter");
    }
    Optional<E2eSettings> found =
        firstFit(frames, 0x100, id -> E2eSettings.profile2(List.of(id)))
            .or(this::profile1)
            .or(this::profile5)
            .or(this::alternatingProfile1);
    if (found.isEmpty()) {
      return profile2WithList();
    }
    boolean oneId = found.get().mode() != DataIdMode.ALTERNATING;
    return judge(found.get(), oneId ? 1 : 2);
  }

  private Result judge(E2eSettings settings, int unknowns) {
    List<Seen> passing = passing(settings.check(), frames);
    return passing.size() - unknowns < SPARE_FRAMES
        ? tooUniform()
        : new Found(settings, times(passing), times(frames));
  }

  private Optional<E2eSettings> profile1() {
    Optional<E2eSettings> found = Optional.empty();
    for (int offset = 0; offset < length && found.isEmpty(); offset++) {
      int at = offset;
      int bit = counterBits(at).findFirst().orElse(0);
      // On frames of one length, the first 256 data ids already give every CRC that there is.
      int ids = oneLength || at > 0 ? 0x100 : 0x10000;
      found =
          firstFit(frames, ids, id -> E2eSettings.profile1(id, DataIdMode.BOTH, at, bit))
              .or(
                  () ->
                      firstFit(
                          frames, 0x100, id -> E2eSettings.profile1(id, DataIdMode.LOW, at, bit)));
    }
    return found;
  }

  private Optional<E2eSettings> alternatingProfile1() {
    for (int offset = 0; offset < length; offset++) {
      for (int bit : counterBits(offset).toList()) {
        int at = offset;
        IntFunction<E2eSettings> both =
            id -> E2eSettings.profile1(id * 0x101, DataIdMode.ALTERNATING, at, bit);
        Optional<Integer> even = dataId(withCounter(bit, 1, 0), both);
        Optional<Integer> odd = even.flatMap(unused -> dataId(withCounter(bit, 1, 1), both));
        if (even.isPresent() && odd.isPresent()) {
          int id = (odd.get() & 0xFF00) | (even.get() & 0xFF);
          return Optional.of(E2eSettings.profile1(id, DataIdMode.ALTERNATING, at, bit));
        }
      }
    }
    return Optional.empty();
  }

  /** Where profile 1's counter may be: where something counts, or else right after the CRC. */
  private Stream<Integer> counterBits(int crcOffset) {
    int usual = 8 * crcOffset + 8;
    IntStream counting =
        IntStream.range(0, 2 * length)
            .map(nibble -> 4 * nibble)
            .filter(bit -> bit / 8 != crcOffset && sample.countsAt(bit));
    IntStream after = usual < 8 * length ? IntStream.of(usual) : IntStream.empty();
    return IntStream.concat(counting, after).distinct().boxed();
  }

  private Optional<E2eSettings> profile5() {
    for (int offset = 0; offset + 3 <= length; offset++) {
      int at = offset;
      if (at == 0 || sample.countsAt(8 * (at + 2))) {
        Optional<E2eSettings> found = firstFit(frames, 0x10000, id -> E2eSettings.profile5(id, at));
        if (found.isPresent()) {
          return found;
        }
      }
    }
    return Optional.empty();
  }

  private Result profile2WithList() {
    List<Integer> ids = new ArrayList<>(Collections.nCopies(E2eSettings.PROFILE_2_IDS, 0));
    List<Integer> unseen = new ArrayList<>();
    for (int counter = 0; counter < ids.size(); counter++) {
      List<Seen> own = withCounter(8, 0xF, counter);
      if (own.isEmpty()) {
        unseen.add(counter);
      } else {
        ids.set(counter, bestProfile2Id(own));
      }
    }
    E2eSettings settings = E2eSettings.profile2(ids);
    int passing = passing(settings.check(), frames).size();
    int unknowns = ids.size() - unseen.size();
    if (!fits(settings.check(), frames) || passing - unknowns < frames.size() - passing) {
      return new NotFound(
          "no setting of profile 1, 2, 5 or 11 fits its frames. It may have no E2E protection, or"
              + " a checksum of the maker's own; a rule works without a [[bus.e2e]] table");
    }
    Result result = judge(settings, unknowns);
    return result instanceof Found && !unseen.isEmpty()
        ? new NotFound(
            "profile 2 fits, but the counter never had the values "
                + unseen
                + ", so their data ids are unknown. Record for longer")
        : result;
  }

  /** The data id under which the most frames pass. */
  private static int bestProfile2Id(List<Seen> frames) {
    int best = 0;
    long most = 0;
    for (int id = 0; id <= 0xFF; id++) {
      long passed = times(passing(E2eSettings.profile2(List.of(id)).check(), frames));
      if (passed > most) {
        best = id;
        most = passed;
      }
    }
    return best;
  }

  private NotFound tooUniform() {
    return new NotFound(
        "the recording is too uniform to tell: it has "
            + RecordingOptions.count(frames.size(), "different frame")
            + " of it. Record while its other signals change, as when the ignition comes on");
  }

  private List<Seen> withCounter(int bit, int mask, int value) {
    return frames.stream()
        .filter(seen -> seen.frame().length() > bit / 8)
        .filter(seen -> ((seen.frame().octet(bit / 8) >> (bit % 8)) & mask) == value)
        .toList();
  }

  private Optional<Integer> dataId(List<Seen> some, IntFunction<E2eSettings> candidate) {
    return firstFit(some, 0x100, candidate)
        .filter(settings -> !settings.invertCrc())
        .map(settings -> settings.dataIds().get(0));
  }

  /** On frames of one length, an inverted CRC is the plain CRC of another data id. */
  private Optional<E2eSettings> firstFit(
      List<Seen> some, int ids, IntFunction<E2eSettings> candidate) {
    Stream<E2eSettings> plain = IntStream.range(0, ids).mapToObj(candidate);
    Stream<E2eSettings> inverted =
        IntStream.range(0, oneLength ? 0 : ids).mapToObj(id -> candidate.apply(id).inverted());
    return Stream.concat(plain, inverted).filter(each -> fits(each.check(), some)).findFirst();
  }

  private static boolean fits(E2eCheck check, List<Seen> frames) {
    long passed = 0;
    long failed = 0;
    int failures = 0;
    for (Seen seen : frames) {
      if (check.passes(seen.frame())) {
        passed += seen.times();
      } else if (++failures >= FAILURES_TO_GIVE_UP && passed < failed) {
        return false;
      } else {
        failed += seen.times();
      }
    }
    return passed > 0 && passed >= 9 * failed;
  }

  private static List<Seen> passing(E2eCheck check, List<Seen> frames) {
    return frames.stream().filter(seen -> check.passes(seen.frame())).toList();
  }

  private static long times(List<Seen> frames) {
    return frames.stream().mapToLong(Seen::times).sum();
  }
}
