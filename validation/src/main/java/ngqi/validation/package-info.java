/** Standard cases for the project's own presets, each beside its exact or published answer. */
@NullMarked
package ngqi.validation;

import org.jspecify.annotations.NullMarked;
