package ngqi.output;

import ngqi.solver.Solution;
import ngqi.solver.internal.FlowResult;

/**
 * Takes a solution apart and puts one together, for restart files. A public way to do that would be
 * promised for good, and Java has no other between two packages.
 */
final class SolutionAccess {
  private SolutionAccess() {}

  static FlowResult contentOf(Solution solution) {
    try {
      var field = Solution.class.getDeclaredField("flow");
      field.setAccessible(true);
      return (FlowResult) field.get(solution);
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
