/** Compares a reader's own code with the library, one step of the scheme after another. */
@NullMarked
package ngqi.course.internal.port;

import org.jspecify.annotations.NullMarked;
