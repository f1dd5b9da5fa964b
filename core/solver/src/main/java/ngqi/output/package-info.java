/** What comes of a solution: forces, files for ParaView, and restarts. */
@NullMarked
package ngqi.output;

import org.jspecify.annotations.NullMarked;
