package ecall.ivs.numbers;

import ecall.ivs.at.ResponseLine;
import ecall.ivs.modem.Feature;
import ecall.ivs.modem.Network;
import ecall.ivs.modem.SimState;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The emergency numbers in force: the defaults, the SIM's and the network's (TS 22.101 10.1). */
public final class EmergencyNumbers implements Feature {
  /** The default of {@code numbers.always}, as later releases of TS 22.101 have it. */
  public static final List<String> DEFAULT_ALWAYS = List.of("112", "911");

  /** The numbers that a module without a SIM takes for emergency numbers. */
  public static final List<String> WITHOUT_SIM =
      List.of("000", "08", "112", "110", "118", "119", "911", "999");

  private static final List<String> WITH_EMPTY_SIM =
      List.of("000", "08", "112", "110", "911", "999");

  private final List<String> always;
  private final SimList sim = new SimList();
  private final NetworkList network = new NetworkList();
  private @Nullable NetworkListRequests requests;

  /**
   * Starts with the numbers for no SIM.
   *
   * @param always the numbers that hold whatever the SIM says; any that fails {@link
   *     EmergencyNumber#digits} is left out
   */
  public EmergencyNumbers(List<String> always) {
    this.always = List.copyOf(always);
  }

  /** An immutable list with one entry for each number. All of them are plain digits. */
  public List<EmergencyNumber> inForce() {
    List<EmergencyNumber> stored = sim.numbers();
    List<EmergencyNumber> all = new ArrayList<>();
    if (stored.isEmpty()) {
      addDefaults(sim.present() ? WITH_EMPTY_SIM : WITHOUT_SIM, all);
    }
    addDefaults(always, all);
    all.addAll(stored);
    all.addAll(network.inForce());
    return EmergencyNumber.merge(all);
  }

  private static void addDefaults(List<String> numbers, List<EmergencyNumber> all) {
    for (String number : numbers) {
      if (EmergencyNumber.digits(number)) {
        all.add(EmergencyNumber.of(number, Source.DEFAULT, List.of()));
      }
    }
  }

  @Override
  public void moduleStarted(Commands commands, long nowMs) {
    sim.moduleStarted(commands);
    requests = new NetworkListRequests(commands);
    requests.start(nowMs);
  }

  @Override
  public void unsolicited(ResponseLine line, long nowMs) {
    network.accept(line);
  }

  @Override
  public void simChanged(SimState state, long nowMs) {
    sim.simChanged(state, nowMs);
    if (requests != null) {
      requests.renew(nowMs);
    }
  }

  @Override
  public void networkChanged(Network registered, long nowMs) {
    Plmn plmn = Plmn.parse(registered.mcc(), registered.mnc());
    if (plmn != null) {
      network.arriveIn(plmn);
      if (requests != null) {
        requests.renew(nowMs);
      }
    }
  }

  @Override
  public void tick(long nowMs) {
    sim.tick(nowMs);
    if (requests != null) {
      requests.tick(nowMs);
    }
  }
}
