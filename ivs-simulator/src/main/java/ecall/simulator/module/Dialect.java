package ecall.simulator.module;

import ecall.ivs.config.ProfileFile;
import ecall.ivs.profile.Profile;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a module takes an eCall and its MSD.
 *
 * @param label the value of {@code modem.dialect}, or the name in the profile
 * @param file the value of {@code modem.profile}; null for a built-in dialect
 */
public record Dialect(String label, Profile profile, @Nullable Path file) {
  /** TS 27.007 6.27 and 6.28. */
  public static final Dialect STANDARD = builtIn("3gpp");

  public static final Dialect TELIT = builtIn("telit");
  public static final Dialect VOICE = builtIn("voice");
  public static final List<Dialect> BUILT_IN = List.of(STANDARD, TELIT, VOICE);

  private static Dialect builtIn(String label) {
    return new Dialect(label, ProfileFile.builtIn(label), null);
  }

  /** The module that an integrator's profile describes. */
  public static Dialect of(Profile profile, Path file) {
    return new Dialect(profile.name(), profile, file.toAbsolutePath());
  }
}
