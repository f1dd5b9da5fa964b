/** Keeps the fit from amplifying noise on thin or graded grids. It is not in the paper. */
@NullMarked
package ngqi.internal.stability;

import org.jspecify.annotations.NullMarked;
