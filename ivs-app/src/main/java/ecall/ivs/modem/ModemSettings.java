package ecall.ivs.modem;

import ecall.ivs.profile.Profile;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How to reach the module and set it up.
 *
 * @param setup the integrator's commands, without their {@code AT}; none of them dials
 * @param domain the preferred voice domain; null leaves the module's own setting
 */
public record ModemSettings(
    Path device, int baud, Profile profile, List<String> setup, @Nullable Domain domain) {

  /** The modes of {@code +CVMOD}. */
  public enum Domain {
    CS_ONLY(0),
    IMS_ONLY(1),
    CS_FIRST(2),
    IMS_FIRST(3);

    private final int code;

    Domain(int code) {
      this.code = code;
    }

    public int code() {
      return code;
    }
  }
}
