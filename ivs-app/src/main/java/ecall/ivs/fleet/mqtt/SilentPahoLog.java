package ecall.ivs.fleet.mqtt;

import java.util.ResourceBundle;
import org.eclipse.paho.client.mqttv3.logging.Logger;

/**
 * Paho's logger, silenced. Its default loads java.util.logging, and can trace whole payloads, which
 * hold personal data. Public because Paho builds it by name.
 */
public final class SilentPahoLog implements Logger {
  @Override
  public boolean isLoggable(int level) {
    return false;
  }

  @Override
  public String formatMessage(String message, Object[] inserts) {
    return message;
  }

  @Override
  public void initialise(ResourceBundle catalog, String id, String resource) {}

  @Override
  public void setResourceName(String resource) {}

  @Override
  public void dumpTrace() {}

  @Override
  public void severe(String type, String method, String key) {}

  @Override
  public void severe(String type, String method, String key, Object[] inserts) {}

  @Override
  public void severe(String type, String method, String key, Object[] inserts, Throwable e) {}

  @Override
  public void warning(String type, String method, String key) {}

  @Override
  public void warning(String type, String method, String key, Object[] inserts) {}

  @Override
  public void warning(String type, String method, String key, Object[] inserts, Throwable e) {}

  @Override
  public void info(String type, String method, String key) {}

  @Override
  public void info(String type, String method, String key, Object[] inserts) {}

  @Override
  public void info(String type, String method, String key, Object[] inserts, Throwable e) {}

  @Override
  public void config(String type, String method, String key) {}

  @Override
  public void config(String type, String method, String key, Object[] inserts) {}

  @Override
  public void config(String type, String method, String key, Object[] inserts, Throwable e) {}

  @Override
  public void fine(String type, String method, String key) {}

  @Override
  public void fine(String type, String method, String key, Object[] inserts) {}

  @Override
  public void fine(String type, String method, String key, Object[] inserts, Throwable e) {}

  @Override
  public void finer(String type, String method, String key) {}

  @Override
  public void finer(String type, String method, String key, Object[] inserts) {}

  @Override
  public void finer(String type, String method, String key, Object[] inserts, Throwable e) {}

  @Override
  public void finest(String type, String method, String key) {}

  @Override
  public void finest(String type, String method, String key, Object[] inserts) {}

  @Override
  public void finest(String type, String method, String key, Object[] inserts, Throwable e) {}

  @Override
  public void log(
      int level, String type, String method, String key, Object[] inserts, Throwable e) {}

  @Override
  public void trace(
      int level, String type, String method, String key, Object[] inserts, Throwable e) {}
}
