/** The paper's experiments, for notebooks. */
@NullMarked
package ngqi.paper;

import org.jspecify.annotations.NullMarked;
