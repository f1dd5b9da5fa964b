/** Sources as cell averages: those given in space and time, and those that depend on the state. */
@NullMarked
package ngqi.internal.sources;

import org.jspecify.annotations.NullMarked;
