/** The Euler equations, with Roe's flux and the paper's boundary conditions. */
@NullMarked
package ngqi.internal.euler;

import org.jspecify.annotations.NullMarked;
