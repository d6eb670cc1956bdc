package ecall.ivs.unit;

import ecall.ivs.call.Receipt;
import ecall.ivs.failure.Failure;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Lets a client's thread wait for the module to take its dial. */
final class AwaitedReceipt implements Receipt {

  private final CountDownLatch settled = new CountDownLatch(1);
  private volatile @Nullable String refusal;

  @Override
  public void taken() {
    settled.countDown();
  }

  @Override
  public void refused(String reason) {
    refusal = reason;
    settled.countDown();
  }

  void await(long timeoutSeconds) throws InterruptedException {
    if (!settled.await(timeoutSeconds, TimeUnit.SECONDS)) {
      throw Failure.refused("the module has not taken the dial yet; 'ivs status' follows the call");
    }
    String reason = refusal;
    if (reason != null) {
      throw Failure.refused(reason);
    }
  }
}
