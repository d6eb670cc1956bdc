package ecall.deploy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class ComponentTest {
  private static final List<String> TABLE = List.of("# note", "org.a | MIT | 2020 A");

  @Test
  void eachLibraryGoesToThePackageThatShipsIt() {
    List<String> listed =
        List.of(
            "The following files have been resolved:",
            "   ecall:ivs-app:jar:0.1.0:compile:/r/ivs-app.jar -- module ivs.app (auto)",
            "   org.a:two:jar:2:provided:/my repo/two.jar -- module two",
            "   org.a:one:jar:x86_64:1:compile:/r/one.jar",
            "   org.b:tests:jar:1:test:/r/tests.jar");
    assertThat(Component.read(listed, TABLE))
        .extracting(Component::packageUrl, Component::shippedIn, Component::jar)
        .containsExactly(
            tuple("pkg:maven/org.a/one@1?classifier=x86_64", "ivs", Path.of("/r/one.jar")),
            tuple("pkg:maven/org.a/two@2", "ivs-simulator", Path.of("/my repo/two.jar")));
  }

  @Test
  void aLibraryWithoutAKnownLicenceFailsTheBuild() {
    assertThatThrownBy(() -> Component.read(List.of("org.ab:x:jar:1:compile:/x.jar"), TABLE))
        .hasMessage("Add the licence of org.ab to deploy/src/licenses/components.txt");
  }
}
