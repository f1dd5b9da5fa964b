/** Each experiment's runs, and the figures, tables and verdicts that follow from them. */
@NullMarked
package ngqi.paper.internal.experiment;

import org.jspecify.annotations.NullMarked;
