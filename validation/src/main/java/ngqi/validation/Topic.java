package ngqi.validation;

import java.util.List;

/** A section of the validation page. {@code key} names it on the command line. */
record Topic(String key, String title, String text, List<Case> cases) {
  static List<Topic> all() {
    return List.of(
        CompactOrders.topic(),
        WallNormals.topic(),
        CurvedBodies.topic(),
        Conservation.topic(),
        Perturbations.topic(),
        ShockTubes.topic(),
        Blasts.topic(),
        BluntBodies.topic(),
        Wings.topic(),
        SlowFlow.topic(),
        ViscousFlows.topic(),
        DiffusionOrders.topic());
  }
}
