package ngqi.scheme.internal.vector;

import ngqi.scheme.internal.Kernels;

/** Decides whether the tuned loops can run, without touching a class that needs their module. */
public final class VectorSupport {
  private static final boolean PRESENT =
      ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent();

  private VectorSupport() {}

  /** {@code -Dngqi.vector=false} forces the plain loops. */
  public static boolean usable() {
    return PRESENT && !"false".equals(System.getProperty("ngqi.vector")) && Lanes.areFast();
  }

  public static Kernels kernels() {
    return usable() ? VectorKernels.create() : Kernels.PLAIN;
  }
}
