package ecall.ivs.log;

import org.slf4j.ILoggerFactory;
import org.slf4j.IMarkerFactory;
import org.slf4j.Logger;
import org.slf4j.helpers.BasicMarkerFactory;
import org.slf4j.helpers.NOPMDCAdapter;
import org.slf4j.spi.MDCAdapter;
import org.slf4j.spi.SLF4JServiceProvider;

/** Makes the loggers: the unit's own, and through SLF4J those of the libraries. */
public final class LogProvider implements SLF4JServiceProvider, ILoggerFactory {
  /** The unit's own code asks here. Starting SLF4J's LoggerFactory would delay the first dial. */
  public static Logger logger(String name) {
    return new LineLogger(name);
  }

  @Override
  public Logger getLogger(String name) {
    return new LineLogger(name);
  }

  @Override
  public ILoggerFactory getLoggerFactory() {
    return this;
  }

  @Override
  public IMarkerFactory getMarkerFactory() {
    return new BasicMarkerFactory();
  }

  @Override
  public MDCAdapter getMDCAdapter() {
    return new NOPMDCAdapter();
  }

  @Override
  public String getRequestedApiVersion() {
    return "2.0.99";
  }

  @Override
  public void initialize() {}
}
