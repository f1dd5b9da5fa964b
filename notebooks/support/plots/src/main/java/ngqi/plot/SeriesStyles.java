package ngqi.plot;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import ngqi.plot.internal.Colors;
import ngqi.plot.internal.Json;
import ngqi.scheme.Scheme;

/** Gives each series of a plot a colour and a marker. A scheme has the same ones in every plot. */
final class SeriesStyles {
  private static final List<String> SYMBOLS =
      List.of("circle", "square", "diamond", "triangle-up", "triangle-down");
  private static final List<String> DASHES = List.of("solid", "dash", "dot", "dashdot");

  /** In the order of {@link Colors#SERIES}. A series is a scheme's if its name starts so. */
  private static final List<Pattern> SCHEMES =
      Stream.of(
              "NGQI2_FC",
              "FANG1",
              "NGQI2",
              "NGQI1",
              "FANG2",
              "NGQI2_FC_COMPACT",
              "NGQI2_FC_LIMITED")
          .map(SeriesStyles::spellings)
          .toList();

  private final List<ObjectNode> series = new ArrayList<>();

  /** Matches a preset's constant, "NGQI2_FC", and its name, "NGQI(2)+FC", alike. */
  private static Pattern spellings(String constant) {
    String name;
    try {
      name = Scheme.class.getField(constant).get(null).toString();
    } catch (ReflectiveOperationException noSuchPreset) {
      name = constant;
    }
    return Pattern.compile("(" + constant + "|" + Pattern.quote(name) + ")(?!\\w)");
  }

  /** The index of the scheme whose name is the longest start of this one, or -1. */
  private static int schemeOf(String name) {
    int best = -1;
    int longest = 0;
    for (int i = 0; i < SCHEMES.size(); i++) {
      Matcher matcher = SCHEMES.get(i).matcher(name);
      if (matcher.lookingAt() && matcher.end() > longest) {
        best = i;
        longest = matcher.end();
      }
    }
    return best;
  }

  ObjectNode add(ObjectNode trace) {
    series.add(trace);
    return trace;
  }

  /** Series that must share a colour differ in dashes and markers. */
  void apply() {
    int[] slots =
        series.stream().mapToInt(trace -> schemeOf(trace.path("name").asText())).toArray();
    int[] claims = new int[Colors.SERIES.size()];
    Arrays.stream(slots).filter(slot -> slot >= 0).forEach(slot -> claims[slot]++);
    int[] uses = new int[claims.length];
    for (int i = 0; i < slots.length; i++) {
      int slot = slots[i];
      if (slot < 0) {
        slot =
            IntStream.range(0, claims.length)
                .boxed()
                .min(Comparator.comparingInt(s -> claims[s]))
                .orElseThrow();
        claims[slot]++;
      }
      style(series.get(i), slot, uses[slot]++);
    }
  }

  private static void style(ObjectNode trace, int slot, int repeat) {
    ObjectNode marker = trace.withObjectProperty("marker").put("color", Colors.SERIES.get(slot));
    if (trace.path("type").asText().equals("scatter")) {
      marker.put("symbol", SYMBOLS.get((slot + repeat) % SYMBOLS.size()));
      trace.set(
          "line",
          Json.object(
              "color",
              Colors.SERIES.get(slot),
              "width",
              2,
              "dash",
              DASHES.get(repeat % DASHES.size())));
    }
  }
}
