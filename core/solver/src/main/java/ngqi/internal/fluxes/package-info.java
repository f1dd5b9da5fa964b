/** The numerical fluxes other than Roe's. */
@NullMarked
package ngqi.internal.fluxes;

import org.jspecify.annotations.NullMarked;
