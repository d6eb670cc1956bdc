package ecall.ivs.config;

/** The file is unreadable, or lacks the mode or the module's port. One line for each mistake. */
public final class ConfigException extends Exception {
  private static final long serialVersionUID = 1L;

  ConfigException(String message) {
    super(message);
  }
}
