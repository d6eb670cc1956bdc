package ecall.ivs.health;

import ecall.ivs.text.Spelling;

/** What the self-test can find. No fault disarms the unit. */
public enum Fault {
  CONFIG("Run 'ivs check', correct the file and restart the unit."),
  CONTROL_UNIT("A part of the unit failed and was started again. Report the error in the log."),
  CONTROL_SOCKET("Check that the unit's user may write where control_socket points."),
  MODEM("Check the module's power and cable, modem.device, and that no other program has it."),
  MODEM_ECALL("Stop the unit and run 'ivs doctor', which names the modem.dialect that fits."),
  MODEM_SETUP("Check the commands in modem.setup against the module's manual."),
  MOBILE_ANTENNA("Check the mobile antenna and its cable."),
  SIM("Insert a SIM without a PIN. Emergency calls are still dialled."),
  GNSS("Check the receiver's power and cable, and the [gnss] settings."),
  GNSS_ANTENNA("Check the GNSS antenna and its cable."),
  BUS("Check the CAN adapter or interface, its wiring and its bit rate."),
  CRASH_SENSOR("Check that the airbag unit's message is on this bus, and the E2E settings."),
  SOS_BUTTON("Check that the button is connected and not stuck."),
  POWER("Check the backup battery's connection and charge."),
  STORAGE("Check that state_dir is a writable folder on a disk with free space."),
  INDICATOR("Check the [indicator] settings, and that the unit's user may write to the LEDs."),
  FLEET("Check the [fleet] settings, the certificates and the login.");

  private final String advice;

  Fault(String advice) {
    this.advice = advice;
  }

  /** The name in {@code ivs status} and in the fleet's status, such as {@code crash-sensor}. */
  public String label() {
    return Spelling.of(this);
  }

  /** Whether this fault can never cost a call or its MSD, whatever its cause. */
  boolean isAlwaysMinor() {
    return this == CONTROL_SOCKET || this == INDICATOR || this == FLEET;
  }

  /** What to check. */
  public String advice() {
    return advice;
  }
}
