package ngqi;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the layout that docs/architecture.md draws. */
class ArchitectureTest {
  private static final JavaClasses CORE = new ClassFileImporter().importPath("target/classes");

  /** From the bottom. A package may use itself, its own internal packages, and lower layers. */
  private static final List<String> LAYERS =
      List.of(
          "internal.parallel",
          "internal.algebra",
          "internal.mesh",
          "internal.method",
          "internal.euler",
          "internal.checks",
          "grid internal.formula internal.fluxes",
          "gas",
          "internal.shocks internal.conservation internal.walls internal.stability internal.viscous"
              + " internal.sources",
          "internal.implicit internal.multigrid internal.explicit internal.simd",
          "scheme problem",
          "solver",
          "study output",
          "law");

  /** Files that may use each other, because together they do one job. */
  private static final List<Set<String>> ONE_JOB =
      List.of(
          Set.of("Roe", "RoeJacobian"),
          Set.of("Gas", "State", "Variable", "NumericalFlux", "BuiltInFlux"),
          Set.of("Flow", "UniformFlow", "FormulaFlow"),
          Set.of("Progress", "Reporter"),
          Set.of("Law", "LawProblem"));

  private static String[] packages(String layer) {
    return Stream.of(layer.split(" ")).map(name -> "ngqi." + name + "..").toArray(String[]::new);
  }

  @Test
  void aPackageUsesOnlyLowerLayers() {
    // Vec3 is below every layer, and its package also holds the public Formula.
    List<String> allowed =
        new ArrayList<>(
            List.of(
                "java..",
                "javax..",
                "jdk..",
                "com.sun..",
                "org.ejml..",
                "org.jspecify..",
                "ngqi.math"));
    for (String layer : LAYERS) {
      for (String own : packages(layer)) {
        String[] usable = Stream.concat(allowed.stream(), Stream.of(own)).toArray(String[]::new);
        classes()
            .that()
            .resideInAPackage(own)
            .should()
            .onlyDependOnClassesThat()
            .resideInAnyPackage(usable)
            .check(CORE);
      }
      allowed.addAll(List.of(packages(layer)));
    }
    classes().should().resideInAnyPackage(allowed.toArray(String[]::new)).check(CORE);
  }

  @Test
  void noCycleJoinsFilesThatDoDifferentJobs() {
    SliceAssignment byJob =
        new SliceAssignment() {
          @Override
          public SliceIdentifier getIdentifierOf(JavaClass type) {
            String file = type.getName().replaceFirst("\\$.*", "");
            String name = file.replaceFirst(".*\\.", "");
            return SliceIdentifier.of(
                ONE_JOB.stream()
                    .filter(job -> job.contains(name))
                    .map(Set::toString)
                    .findFirst()
                    .orElse(file));
          }

          @Override
          public String getDescription() {
            return "files";
          }
        };
    slices().assignedFrom(byJob).should().beFreeOfCycles().check(CORE);
  }

  @Test
  void theDriverKnowsNoGas() {
    noClasses()
        .that()
        .resideInAnyPackage("..driver..", "..internal.implicit..", "..internal.sources..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "ngqi.internal.euler..", "ngqi.gas..", "ngqi.problem..", "ngqi.solver.internal")
        .check(CORE);
  }

  @Test
  void onlyTheKernelsUseTheVectorApi() {
    noClasses()
        .that()
        .resideOutsideOfPackage("ngqi.internal.simd")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("jdk.incubator..")
        .check(CORE);
  }
}
