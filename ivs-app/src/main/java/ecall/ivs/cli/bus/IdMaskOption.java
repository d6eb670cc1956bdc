package ecall.ivs.cli.bus;

import ecall.ivs.failure.Failure;
import ecall.vehicle.can.Frame;
import picocli.CommandLine.Option;

/** The {@code --id-mask} option, as a picocli mixin. */
final class IdMaskOption {
  @Option(
      names = "--id-mask",
      paramLabel = "HEX",
      description = "The bits of a 29-bit id that must agree, such as 0x03FFFF00 for J1939.")
  private String text = Integer.toHexString(Frame.MAX_EXTENDED_ID);

  int mask() {
    String digits = text.replaceFirst("^0[xX]", "");
    long mask = digits.matches("\\p{XDigit}{1,8}") ? Long.parseLong(digits, 16) : 0;
    if (mask < 1 || mask > Frame.MAX_EXTENDED_ID) {
      throw Failure.badInput("--id-mask must be a hex number from 1 to 1FFFFFFF");
    }
    return (int) mask;
  }
}
