/** The IJava kernel with this project loaded, and its installer. Nothing here is promised. */
@NullMarked
package ngqi.kernel.internal;

import org.jspecify.annotations.NullMarked;
