package ecall.simulator;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaCall;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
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
    "ecall.ivs.call", "ecall.ivs.at", "ecall.ivs.modem"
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
  void theControllerKnowsOnlyMsdsAndPlainJava() {
    classes()
        .that()
        .resideInAPackage("ecall.ivs.call")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(
            "ecall.ivs.call",
            "ecall.msd",
            "java.lang",
            "java.lang.runtime",
            "java.time",
            "java.util",
            "org.jspecify..")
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
            "ecall\\.ivs\\.(call\\.(Controller|Phone)|unit\\..*|modem\\..*|control\\..*)")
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
            "ecall\\.(vehicle\\.device|ivs\\.journal|ivs\\.fleet)\\..*|.*\\.unit\\.(Unit|ModemPort|Recorder)")
        .check(ALL);
  }
}
