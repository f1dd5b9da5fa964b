package ngqi.internal.method;

import ngqi.internal.parallel.Workers;

/** How the gradients at the nodes follow from the values in the cells. The paper's is a fit. */
@FunctionalInterface
public interface GradientRule {
  /** The step that finds all the gradients of a field, each time it runs. */
  Runnable bind(Field w, Workers workers, Kernels kernels);
}
