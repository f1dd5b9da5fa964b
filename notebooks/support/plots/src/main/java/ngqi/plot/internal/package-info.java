/** Draws a plotly.js figure as a PNG, without a browser. Nothing here is promised. */
@NullMarked
package ngqi.plot.internal;

import org.jspecify.annotations.NullMarked;
