package ngqi.plot.internal;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.stream.IntStream;

/** Reads the error bars of a trace. */
public final class ErrorBars {
  private ErrorBars() {}

  /** The low and the high end of each point's bar in turn, or nothing if the trace has none. */
  public static double[] ends(JsonNode trace) {
    JsonNode bars = trace.path("error_y");
    double[] above = Json.numbers(bars.path("array"));
    double[] below = bars.has("arrayminus") ? Json.numbers(bars.path("arrayminus")) : above;
    double[] y = above.length == 0 ? above : Json.numbers(trace.path("y"));
    return IntStream.range(0, 2 * Math.min(y.length, Math.min(above.length, below.length)))
        .mapToDouble(i -> y[i / 2] + (i % 2 == 0 ? -below[i / 2] : above[i / 2]))
        .toArray();
  }
}
