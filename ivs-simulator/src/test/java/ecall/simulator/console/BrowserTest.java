package ecall.simulator.console;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import ecall.simulator.bench.Bench;
import ecall.simulator.bench.Vehicle;
import ecall.simulator.module.Dialect;
import java.io.IOException;
import java.time.Duration;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;

/** Works the page as a person would, with the real unit behind it. */
@Tag("outside")
class BrowserTest {
  @AutoClose private static final Browser PAGE = new Browser();

  @AutoClose
  private final Bench bench =
      Bench.open(
          Vehicle.demo(Dialect.STANDARD), settings -> settings.set("call.retry_window", "20s"));

  @AutoClose private final Console console = new Console(0, bench.devices(), bench);

  BrowserTest() throws IOException {}

  @BeforeEach
  void openThePage() throws IOException {
    bench.unit().start();
    PAGE.driver.get(console.address());
    PAGE.errors();
    PAGE.sees("indicator", "Ready");
    PAGE.sees("unit-facts", "Trusted fix", "Online", "112");
  }

  @Test
  void aCrashIsCalledInUpdatedClearedDownAndCalledBack() throws IOException {
    PAGE.photograph("ready");
    PAGE.click("belt-2");
    PAGE.sees("entries", "Rear left: belt on");
    PAGE.click("crash-left");
    PAGE.sees("call", "Automatic eCall", "Connected");
    PAGE.sees("fields", "ECALLEXAMPLE02020", "Occupants\n3", "driver side", "(trusted)");
    PAGE.sees("plot", "Now", "N1", "N2");
    PAGE.sees("indicator", "Connected");
    PAGE.sees("timers", "T2");
    PAGE.photograph("connected");

    PAGE.click("request");
    PAGE.sees("msd-title", "MSD 2: position", "changed since MSD 1");
    PAGE.sees("fields", "was 51.");
    PAGE.sees("entries", "< +CECN: 1", "MSD 2: ECALLEXAMPLE02020");
    PAGE.photograph("updated");

    PAGE.click("clear-down");
    PAGE.sees("call", "Cleared down");
    PAGE.sees("timers", "T9");
    PAGE.photograph("cleared-down");

    PAGE.click("call-back");
    PAGE.sees("call", "Call-back", "Connected");
    PAGE.sees("unit-state", "In a call");
    PAGE.click("request");
    PAGE.sees("msd-title", "MSD 3");
    PAGE.photograph("called-back");
    assertThat(PAGE.errors()).isEmpty();
  }

  @Test
  void theKeyboardHoldsSosAndTheCallOutlastsFaults() throws IOException {
    PAGE.find("coverage").sendKeys(Keys.ENTER);
    PAGE.find("tunnel").sendKeys(Keys.SPACE);
    PAGE.find("belt-3").sendKeys(Keys.TAB);
    new Actions(PAGE.driver).keyDown(Keys.SPACE).perform();
    PAGE.sees("indicator", "Calling");
    new Actions(PAGE.driver).keyUp(Keys.SPACE).perform();
    PAGE.sees("entries", "SOS button released");
    PAGE.click("broker");
    PAGE.choose("sim", "absent");
    PAGE.sees("faults", "sim");
    PAGE.photograph("faults");

    PAGE.click("power");
    PAGE.sees("unit-state", "Off");
    PAGE.photograph("power-cut");
    PAGE.click("coverage");
    PAGE.click("power");
    PAGE.sees("call", "Manual eCall", "Connected");
    PAGE.sees("fields", "manual");
    PAGE.photograph("resumed");
    assertThat(PAGE.errors()).isEmpty();
  }

  @Test
  void aParkedCarSleepsAndABusyPsapShowsOnTheLamp() throws IOException {
    PAGE.click("ignition");
    PAGE.sees("chain", "bus asleep");
    PAGE.sees("unit-facts", "Ignition\nOff");
    PAGE.choose("delay", "1500");
    PAGE.sees("entries", "The module takes 1500 ms");
    PAGE.choose("delay", "0");
    PAGE.choose("route", "psap-busy");

    PAGE.click("crash-rear");

    PAGE.sees("indicator", "Call not getting through");
    PAGE.photograph("failed");
    assertThat(PAGE.errors()).isEmpty();
  }

  @Test
  void anotherCountryBringsItsNumbersAndItsWarnings() throws IOException {
    PAGE.choose("country", "japan");
    PAGE.sees("unit-facts", "Roaming, 440", "119");
    await().atMost(Duration.ofSeconds(60)).until(bench.module()::reportsWarnings);

    PAGE.click("earthquake");

    PAGE.sees("indicator", "Public warning");
    PAGE.sees("warnings", "Earthquake warning");
    PAGE.photograph("earthquake");
    assertThat(PAGE.errors()).isEmpty();
  }

  @Test
  void outsideTextStaysTextAndARefusalOrALostSimulatorIsShown() throws IOException {
    bench.unit().kill();
    bench.module().receive("AT<b id=\"markup\">bold</b>\rAT+CECALL=3,1,2,\"03FF\"\r");
    PAGE.driver.findElement(By.xpath("//button[.='Traffic']")).click();

    PAGE.sees("entries", "AT<b id=\"markup\">bold</b>");
    assertThat(PAGE.driver.findElements(By.id("markup"))).isEmpty();
    PAGE.sees("no-msd", "The MSD cannot be read");
    PAGE.find("call-back").click();
    PAGE.sees("refusal", "The car's line is busy.");
    PAGE.photograph("refused");

    console.close();
    PAGE.sees("offline", "The simulator does not answer");
  }
}
