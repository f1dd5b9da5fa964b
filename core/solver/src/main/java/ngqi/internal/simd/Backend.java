package ngqi.internal.simd;

import ngqi.internal.conservation.CellAverages;
import ngqi.internal.method.Kernels;
import ngqi.internal.method.Stages;
import ngqi.internal.shocks.LimiterKernels;

/** The kernels of a whole run: the method's, and those of this project's additions. */
public interface Backend extends Kernels, LimiterKernels {
  Backend PLAIN = new Backend() {};

  /** For one thread: what converts a stage's cell averages into point values. */
  default Stages.Loader pointValues(CellAverages averages) {
    return averages.loader();
  }
}
