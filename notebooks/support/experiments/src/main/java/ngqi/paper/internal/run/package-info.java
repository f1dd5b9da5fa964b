/**
 * Everything, beside the core, that decides a measured number. A change here discards the kept
 * runs; a change to the report does not.
 */
@NullMarked
package ngqi.paper.internal.run;

import org.jspecify.annotations.NullMarked;
