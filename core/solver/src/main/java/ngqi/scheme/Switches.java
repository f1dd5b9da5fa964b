package ngqi.scheme;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import ngqi.gas.Fluxes;
import ngqi.gas.NumericalFlux;
import ngqi.internal.checks.Options;
import org.jspecify.annotations.Nullable;

/** A scheme's settings, and the words for them. */
final class Switches extends Options<Switches> {
  private static final double USUAL_THRESHOLD = 0.003;

  Interpolation interpolation = Interpolation.NGQI;
  int degree = 2;
  Stencil stencil = Stencil.NODE_NEIGHBORS;
  boolean fluxCorrection;
  @Nullable Boolean sourceCorrection;
  int massIterations;
  NumericalFlux flux = Fluxes.ROE;
  double dissipation = 1;
  double distanceWeighting;
  LimiterRule limiter = Limiter.NONE;
  double limiterThreshold = USUAL_THRESHOLD;
  boolean fallBack;
  boolean cellAverages;
  boolean sealedWalls;
  boolean curvedWalls;
  boolean fitGuard;
  boolean shockSwitch;
  double jumpShrink;
  int stages = 3;
  @Nullable NodalGradient nodalGradient;
  @Nullable FieldGradient fieldGradient;

  // A name in place of the usual one, and the settings that were given that name.
  String label = "";
  @Nullable Switches labelled;

  /** Each setting in words, which also tell schemes apart. Restart files hold a hash of them. */
  private List<String> words(String fluxName) {
    String threshold = limiterThreshold == USUAL_THRESHOLD ? "" : " above " + limiterThreshold;
    String limiterName = limiter instanceof Limiter ? "limiter " + limiter : "own limiter";
    return List.of(
        nodalGradient == null && fieldGradient == null ? stencilName() : "own gradients",
        onOrOff(correctsSource(), "source correction"),
        massIterations + (massIterations == 1 ? " mass iteration" : " mass iterations"),
        fluxName,
        "dissipation " + dissipation,
        "distance weighting " + distanceWeighting,
        limiter.equals(Limiter.NONE) ? "no limiter" : limiterName + threshold,
        onOrOff(fallBack, "fall-back"),
        onOrOff(cellAverages, "cell averages"),
        onOrOff(sealedWalls, "sealed walls"),
        onOrOff(curvedWalls, "curved walls"),
        onOrOff(fitGuard, "fit guard"),
        onOrOff(shockSwitch, "shock switch"),
        "jump shrink " + jumpShrink,
        stages + " stages");
  }

  private String stencilName() {
    return switch (stencil) {
      case BASIC -> "basic stencil";
      case FACE_NEIGHBORS -> "face neighbors";
      case NODE_NEIGHBORS -> "node neighbors";
    };
  }

  private static String onOrOff(boolean on, String name) {
    return on ? name : "no " + name;
  }

  void setGradients(@Nullable NodalGradient nodal, @Nullable FieldGradient field) {
    nodalGradient = nodal;
    fieldGradient = field;
  }

  Switches secondOrder() {
    return changed(
        copy -> {
          copy.interpolation = Interpolation.LP_UMUSCL;
          copy.degree = 1;
          copy.fluxCorrection = false;
          copy.sourceCorrection = null;
          copy.massIterations = 0;
          copy.setGradients(null, null);
        });
  }

  boolean correctsSource() {
    return sourceCorrection == null ? fluxCorrection : sourceCorrection;
  }

  /** Equal for equal schemes. */
  List<Object> identity() {
    return List.of(
        interpolation,
        degree,
        fluxCorrection,
        flux,
        limiter,
        limiterThreshold,
        Optional.ofNullable(nodalGradient),
        Optional.ofNullable(fieldGradient),
        words(""));
  }

  /** The label, and whatever has changed since it was given. */
  String labelledName(Switches then) {
    List<String> parts = new ArrayList<>(List.of(label));
    if (!method().equals(then.method())) {
      parts.add(method());
    }
    parts.addAll(differences(then));
    return String.join(", ", parts);
  }

  /** After the nearest of the paper's preset and the project's own, with whatever differs. */
  String name(Switches papers, Switches... presets) {
    List<String> shortest = differences(papers);
    for (Switches own : presets) {
      List<String> parts = differences(own);
      parts.add(0, own.fallBack ? "limited" : "compact");
      // Without any of a preset's safeguards, its name would promise too much.
      boolean related = cellAverages || sealedWalls || fitGuard;
      if (related && method().equals(own.method()) && parts.size() <= shortest.size()) {
        shortest = parts;
      }
    }
    shortest.add(0, method());
    return String.join(", ", shortest);
  }

  private String method() {
    String correction = fluxCorrection ? "+FC" : "";
    String fit = "(" + degree + ")" + correction;
    return switch (interpolation) {
      case CONSTANT -> "first order" + correction;
      case FANG -> "plain FANG" + fit;
      case CANG -> "CANG" + fit;
      case LP_UMUSCL -> "FANG" + fit;
      case NGQI -> "NGQI" + fit;
    };
  }

  private List<String> differences(Switches preset) {
    List<String> parts = new ArrayList<>(words(fluxName()));
    parts.removeAll(preset.words(preset.fluxName()));
    return parts;
  }

  private String fluxName() {
    return flux.getClass().isSynthetic() ? "own flux" : flux.toString();
  }
}
