package ngqi.paper.internal.run;

import ngqi.grid.Grid;

/** A grid by its settings alone. */
public interface GridPlan {
  Grid build();

  int cells();
}
