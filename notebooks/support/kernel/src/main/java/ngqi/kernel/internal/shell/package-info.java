/** Runs cells in JShell, so that they can be stopped and their faults traced. */
@NullMarked
package ngqi.kernel.internal.shell;

import org.jspecify.annotations.NullMarked;
