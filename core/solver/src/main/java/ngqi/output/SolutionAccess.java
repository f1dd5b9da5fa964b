package ngqi.output;

import ngqi.solver.Solution;
import ngqi.solver.internal.FlowResult;
import ngqi.solver.internal.Outputs;

/**
 * Takes a solution apart and puts one together, for restart files and forces. A public way to do
 * that would be promised for good, and Java has no other between two packages.
 */
final class SolutionAccess {
  private SolutionAccess() {}

  static FlowResult contentOf(Solution solution) {
    return (FlowResult) field(solution, "flow");
  }

  static Outputs outputsOf(Solution solution) {
    return (Outputs) field(solution, "outputs");
  }

  private static Object field(Solution solution, String name) {
    try {
      var field = Solution.class.getDeclaredField(name);
      field.setAccessible(true);
      return field.get(solution);
    } catch (ReflectiveOperationException impossible) {
      throw new LinkageError("Solution has this field", impossible);
    }
  }

  static Solution solutionOf(FlowResult content) {
    try {
      var constructor = Solution.class.getDeclaredConstructor(FlowResult.class);
      constructor.setAccessible(true);
      return constructor.newInstance(content);
    } catch (ReflectiveOperationException impossible) {
      throw new LinkageError("Solution has this constructor", impossible);
    }
  }
}
