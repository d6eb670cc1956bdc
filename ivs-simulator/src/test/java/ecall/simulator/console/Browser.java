package ecall.simulator.console;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.logging.Level;
import org.openqa.selenium.By;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;

/** The page in the Chromium that is on the PATH. */
final class Browser implements AutoCloseable {
  private static final Path SCREENSHOTS = Path.of("target", "screenshots");

  final ChromeDriver driver;

  Browser() {
    ChromeOptions options = new ChromeOptions().setBinary(onPath("chromium"));
    options.addArguments(
        "--headless",
        "--disable-gpu",
        "--disable-quic",
        "--no-first-run",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync");
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox");
    }
    // With both programs named, Selenium downloads neither.
    var service = new ChromeDriverService.Builder().usingDriverExecutable(onPath("chromedriver"));
    driver = new ChromeDriver(service.build(), options);
    resize(1440, 900);
  }

  private static File onPath(String program) {
    return Arrays.stream(System.getenv("PATH").split(File.pathSeparator, -1))
        .map(folder -> new File(folder, program))
        .filter(File::canExecute)
        .findFirst()
        .orElseThrow(() -> new AssertionError(program + " is not on the PATH"));
  }

  WebElement find(String id) {
    return driver.findElement(By.id(id));
  }

  /** Waits until the element shows each of these texts. */
  void sees(String id, String... texts) {
    until(() -> assertThat(find(id).getText()).as(id).contains(texts));
  }

  /** Clicks, once the control can act. */
  void click(String id) {
    until(() -> assertThat(find(id).getDomAttribute("aria-disabled")).as(id).isNotEqualTo("true"));
    find(id).click();
  }

  void choose(String id, String value) {
    find(id).findElement(By.cssSelector("[value='" + value + "']")).click();
  }

  /** Script errors, failed loads and breaches of the content policy, since the last look. */
  List<String> errors() {
    return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
        .filter(entry -> entry.getLevel().equals(Level.SEVERE))
        .map(LogEntry::getMessage)
        .toList();
  }

  /** Saves the page wide and narrow, light and dark, and checks that it never scrolls sideways. */
  void photograph(String state) throws IOException {
    Files.createDirectories(SCREENSHOTS);
    for (int width : new int[] {360, 900, 1440}) {
      resize(width, 900);
      assertThat(measure("scrollWidth")).as("%s at %d", state, width).isLessThanOrEqualTo(width);
      resize(width, measure("scrollHeight"));
      for (String theme : List.of("dark", "light")) {
        var scheme = Map.of("name", "prefers-color-scheme", "value", theme);
        var still = Map.of("name", "prefers-reduced-motion", "value", "reduce");
        driver.executeCdpCommand(
            "Emulation.setEmulatedMedia", Map.of("features", List.of(scheme, still)));
        Path file = SCREENSHOTS.resolve(state + "-" + width + "-" + theme + ".png");
        Files.write(file, driver.getScreenshotAs(OutputType.BYTES));
      }
    }
  }

  private int measure(String property) {
    return ((Number) driver.executeScript("return document.documentElement." + property))
        .intValue();
  }

  private void resize(int width, int height) {
    driver.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
  }

  private static void until(Runnable assertion) {
    await()
        .atMost(Duration.ofSeconds(60))
        .ignoreExceptionsInstanceOf(WebDriverException.class)
        .untilAsserted(assertion::run);
  }

  @Override
  public void close() {
    driver.quit();
  }
}
