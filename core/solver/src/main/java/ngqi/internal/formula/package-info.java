/** Formulas: their parser, automatic differentiation and evaluation. */
@NullMarked
package ngqi.internal.formula;

import org.jspecify.annotations.NullMarked;
