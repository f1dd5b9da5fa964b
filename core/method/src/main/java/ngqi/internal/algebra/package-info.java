/** The small linear algebra that the method needs beside EJML. */
@NullMarked
package ngqi.internal.algebra;

import org.jspecify.annotations.NullMarked;
