package ngqi.kernel.internal;

import java.io.IOException;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;

/** A test class whose tests share one live kernel. */
@Tag("jupyter")
public abstract class WithKernel {
  protected static KernelSession kernel;

  @BeforeAll
  static void start() throws IOException {
    kernel = new KernelSession();
  }

  @AfterAll
  static void stop() {
    kernel.close();
  }
}
