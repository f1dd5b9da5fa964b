package ngqi.bench;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import ngqi.solver.Progress;

/** {@code ./ngqi bench}: runs the chosen parts, or all, and prints their tables as Markdown. */
public final class Bench {
  private Bench() {}

  public static void main(String[] arguments) {
    List<Path> jdks = new ArrayList<>(List.of(Processes.OWN_JDK));
    List<Path> jars = new ArrayList<>();
    Map<String, Runnable> parts = new LinkedHashMap<>();
    parts.put("openfoam", VortexRace::run);
    parts.put("tube", TubeRace::run);
    parts.put("su2", AerofoilRace::run);
    parts.put("scaling", Scaling::run);
    parts.put("runs", () -> WholeRuns.run(jars));
    parts.put("steps", () -> StepTimes.run(jars));
    parts.put("results", () -> SameResults.run(jars));
    parts.put("costs", Costs::run);
    parts.put("viscous", Costs::compareViscous);
    parts.put("sphere", Costs::compareWalls);
    parts.put("steady", Costs::compareSteadySolvers);
    parts.put("heap", () -> Heap.run(jars));
    parts.put("kernels", Roofline::run);
    parts.put("vectors", () -> Roofline.compareVectorSizes(jdks));

    parts.put("reading", Reading::run);
    // Its name in earlier releases, which is not run a second time with all the others.
    Map<String, String> aliases = Map.of("wing", "runs");
    List<Runnable> chosen = new ArrayList<>();
    for (int i = 0; i < arguments.length; i++) {
      Runnable part = parts.get(aliases.getOrDefault(arguments[i], arguments[i]));
      if (part != null) {
        chosen.add(part);
      } else if (arguments[i].equals("--jdk")
          && i + 1 < arguments.length
          && Files.exists(Path.of(arguments[i + 1], "bin"))) {
        jdks.add(Path.of(arguments[++i]));
      } else if (arguments[i].equals("--jar")
          && i + 1 < arguments.length
          && Files.isRegularFile(Path.of(arguments[i + 1]))) {
        jars.add(Path.of(arguments[++i]));
      } else {
        boolean asked = List.of("-h", "--help").contains(arguments[i]);
        System.err.println(
            (asked
                    ? ""
                    : "bench: \""
                        + arguments[i]
                        + "\" is no part, nor --jdk with a JDK's folder, nor --jar with a file.\n")
                + "Usage: ./ngqi bench [--jdk ANOTHER_JDK] [--jar ANOTHER_CORE_JAR] [PART...], with"
                + " parts from "
                + parts.keySet());
        System.exit(asked ? 0 : 2);
      }
    }
    Progress.setDefault(Progress.SILENT);
    Report.machine();
    (chosen.isEmpty() ? parts.values() : chosen).forEach(Runnable::run);
  }
}
