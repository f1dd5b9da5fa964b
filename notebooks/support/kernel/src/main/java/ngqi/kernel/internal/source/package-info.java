/** The text of cells, and what the Java compiler makes of it. */
@NullMarked
package ngqi.kernel.internal.source;

import org.jspecify.annotations.NullMarked;
