package ngqi.scheme;

import java.util.ArrayList;
import java.util.List;

/** Names a scheme by the preset that it is nearest to, and whatever differs from that. */
final class SchemeNames {
  private SchemeNames() {}

  static String of(Scheme scheme) {
    List<String> shortest = differences(scheme, paperPreset(scheme));
    for (Scheme own : List.of(Scheme.NGQI2_FC_COMPACT, Scheme.NGQI2_FC_LIMITED)) {
      List<String> parts = differences(scheme, own);
      parts.add(0, own.fallBack() ? "limited" : "compact");
      // Without any of a preset's safeguards, its name would promise too much.
      boolean related = scheme.cellAverages() || scheme.sealedWalls() || scheme.fitGuard();
      if (related && method(scheme).equals(method(own)) && parts.size() <= shortest.size()) {
        shortest = parts;
      }
    }
    shortest.add(0, method(scheme));
    return String.join(", ", shortest);
  }

  private static Scheme paperPreset(Scheme scheme) {
    return scheme.fluxCorrection() ? Scheme.NGQI2_FC : Scheme.NGQI2;
  }

  private static String method(Scheme scheme) {
    String correction = scheme.fluxCorrection() ? "+FC" : "";
    String fit = "(" + scheme.degree() + ")" + correction;
    return switch (scheme.interpolation()) {
      case CONSTANT -> "first order" + correction;
      case FANG -> "plain FANG" + fit;
      case CANG -> "CANG" + fit;
      case LP_UMUSCL -> "FANG" + fit;
      case NGQI -> "NGQI" + fit;
    };
  }

  private static List<String> differences(Scheme scheme, Scheme preset) {
    List<String> parts = settings(scheme);
    parts.removeAll(settings(preset));
    return parts;
  }

  private static List<String> settings(Scheme s) {
    boolean usualThreshold = s.limiterThreshold() == Scheme.FANG1.limiterThreshold();
    return new ArrayList<>(
        List.of(
            switch (s.stencil()) {
              case BASIC -> "basic stencil";
              case FACE_NEIGHBORS -> "face neighbors";
              case NODE_NEIGHBORS -> "node neighbors";
            },
            onOrOff(s.sourceCorrection(), "source correction"),
            s.massIterations() + (s.massIterations() == 1 ? " mass iteration" : " mass iterations"),
            s.flux().getClass().isSynthetic() ? "own flux" : s.flux().toString(),
            "dissipation " + s.dissipation(),
            "distance weighting " + s.distanceWeighting(),
            s.limiter() == Limiter.NONE
                ? "no limiter"
                : "limiter "
                    + s.limiter()
                    + (usualThreshold ? "" : " above " + s.limiterThreshold()),
            onOrOff(s.fallBack(), "fall-back"),
            onOrOff(s.cellAverages(), "cell averages"),
            onOrOff(s.sealedWalls(), "sealed walls"),
            onOrOff(s.fitGuard(), "fit guard"),
            onOrOff(s.shockSwitch(), "shock switch"),
            "jump shrink " + s.jumpShrink()));
  }

  private static String onOrOff(boolean on, String name) {
    return on ? name : "no " + name;
  }
}
