/**
 * The one driver, which runs any conservation law. {@link Driver#run} is a whole run, and {@link
 * Model} puts its parts together. No promise of compatibility.
 */
@NullMarked
package ngqi.solver.internal.driver;

import org.jspecify.annotations.NullMarked;
