package ngqi.paper.internal.experiment;

import ngqi.plot.Plot;
import tech.tablesaw.api.Table;

/**
 * A picture and the numbers behind it.
 *
 * @param id the paper's figure and panel, as "5b", or a word for a picture of the project's own
 */
public record Exhibit(String id, String caption, Plot plot, Table data) {}
