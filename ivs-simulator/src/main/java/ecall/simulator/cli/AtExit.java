package ecall.simulator.cli;

import java.io.IOException;
import java.util.concurrent.locks.LockSupport;

/** Runs a clean-up after some work, or on Ctrl-C if that comes first. */
final class AtExit {
  private AtExit() {}

  /** Work that may fail as I/O does. */
  interface Work {
    void run() throws IOException;
  }

  /** The clean-up may be run twice. */
  static void cleanUpAfter(Work work, Runnable cleanUp) throws IOException {
    Thread hook = new Thread(cleanUp, "clean-up");
    Runtime.getRuntime().addShutdownHook(hook);
    try {
      work.run();
    } finally {
      cleanUp.run();
      try {
        Runtime.getRuntime().removeShutdownHook(hook);
      } catch (IllegalStateException interruptedBySignal) {
        // An error after the signal comes from the clean-up, and the JVM is about to halt.
        while (true) {
          LockSupport.park();
        }
      }
    }
  }
}
