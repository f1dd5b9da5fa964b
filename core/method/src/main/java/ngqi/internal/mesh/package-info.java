/** A grid of tetrahedra as flat arrays, and a matrix that follows its faces. */
@NullMarked
package ngqi.internal.mesh;

import org.jspecify.annotations.NullMarked;
