/** The benchmark behind docs/performance.md. It is a command, not a library. */
@NullMarked
package ngqi.bench;

import org.jspecify.annotations.NullMarked;
