package ecall.simulator;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaCall;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** The rules of docs/architecture.md. They are here because this module sees all the others. */
class ArchitectureTest {
  private static final JavaClasses ALL =
      new ClassFileImporter()
          .withImportOption(location -> !location.contains("/test-classes/"))
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("ecall");

  private static final String[] STATE_MACHINES = {
    "ecall.ivs.incident", "ecall.ivs.line", "ecall.ivs.call", "ecall.ivs.at", "ecall.ivs.modem"
  };

  @Test
  void packagesFormNoCycle() {
    slices().matching("ecall.(**)").should().beFreeOfCycles().check(ALL);
  }

  @Test
  void theMsdLibraryNeedsOnlyJava() {
    classes()
        .that()
        .resideInAPackage("ecall.msd..")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage("ecall.msd..", "java..", "org.jspecify..")
        .check(ALL);
  }

  @Test
  void theBusAdapterKnowsNothingOfCalls() {
    noClasses()
        .that()
        .resideInAPackage("ecall.vehicle..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("ecall.msd..", "ecall.ivs..")
        .check(ALL);
  }

  @Test
  void nothingOnAVehicleNeedsTheSimulator() {
    noClasses()
        .that()
        .resideOutsideOfPackage("ecall.simulator..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("ecall.simulator..")
        .check(ALL);
  }

  @Test
  void whatIsOwedKnowsNothingOfTheLine() {
    knowsOnly("ecall.ivs.incident");
  }

  @Test
  void theLineKnowsNothingOfIncidents() {
    knowsOnly("ecall.ivs.line");
  }

  @Test
  void onlyTheControllerSeesBoth() {
    knowsOnly("ecall.ivs.call", "ecall.ivs.incident", "ecall.ivs.line", "ecall.ivs.text");
  }

  /** The first package may use the others, MSDs, the types of time and plain Java. */
  private static void knowsOnly(String... packages) {
    List<String> allowed = new ArrayList<>(List.of(packages));
    allowed.addAll(
        List.of(
            "ecall.msd",
            "ecall.ivs.time",
            "org.jspecify..",
            "java.lang",
            "java.lang.runtime",
            "java.time",
            "java.util",
            "java.util.function"));
    classes()
        .that()
        .resideInAPackage(packages[0])
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(allowed.toArray(String[]::new))
        .check(ALL);
  }

  @Test
  void noPartOfTheCallCoreSetsAnothersField() {
    fields()
        .that()
        .areDeclaredInClassesThat()
        .resideInAnyPackage("ecall.ivs.incident", "ecall.ivs.line", "ecall.ivs.call")
        .and()
        .areNotFinal()
        .should()
        .bePrivate()
        .check(ALL);
  }

  @Test
  void oneClassOfTheUnitReadsTheClocks() {
    noClasses()
        .that()
        .resideInAPackage("ecall.ivs..")
        .and()
        .doNotHaveFullyQualifiedName("ecall.ivs.time.Clocks")
        .should()
        .callMethod(System.class, "nanoTime")
        .orShould()
        .callMethod(System.class, "currentTimeMillis")
        .orShould()
        .callMethod(Instant.class, "now")
        .check(ALL);
  }

  @Test
  void theStateMachinesHaveNoPortFileThreadOrClock() {
    Set<String> barred =
        Set.of("Thread", "System", "Runtime", "Clock", "Timer", "Date", "Random", "Files");
    DescribedPredicate<JavaCall<?>> reachesOut =
        DescribedPredicate.describe(
            "reaches outside",
            call -> {
              JavaClass owner = call.getTargetOwner();
              String place = owner.getPackageName();
              return place.matches(
                      "java\\.(io|net|nio\\.channels|util\\.concurrent).*|com\\..*|ecall\\.vehicle.*")
                  || owner.getName().equals("ecall.ivs.time.Clocks")
                  || (place.startsWith("java.") && barred.contains(owner.getSimpleName()))
                  || (place.startsWith("java.") && call.getName().matches("now|wait|random"));
            });
    noClasses()
        .that()
        .resideInAnyPackage(STATE_MACHINES)
        .should()
        .callCodeUnitWhere(reachesOut)
        .check(ALL);
  }

  @Test
  void theFleetLinkCannotReachTheControllerOrTheModule() {
    noClasses()
        .that()
        .resideInAPackage("ecall.ivs.fleet..")
        .should()
        .dependOnClassesThat()
        .haveNameMatching(
            "ecall\\.ivs\\.(call\\.Controller|line\\.(Phone|Line|Call)|unit\\..*|modem\\..*|control\\..*)")
        .check(ALL);
  }

  @Test
  void aRehearsalCannotReachAPortTheJournalOrTheFleet() {
    noClasses()
        .that()
        .haveNameMatching(".*\\.unit\\.Rehearsal.*")
        .should()
        .dependOnClassesThat()
        .haveNameMatching(
            "ecall\\.(vehicle\\.device|ivs\\.journal|ivs\\.fleet)\\..*|.*\\.unit\\.(Unit|ModemPort|Recorder|JournalThread)")
        .check(ALL);
  }
}
