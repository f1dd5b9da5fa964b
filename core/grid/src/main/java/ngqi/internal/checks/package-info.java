/** What the public classes share: checks of arguments, and copies with a changed setting. */
@NullMarked
package ngqi.internal.checks;

import org.jspecify.annotations.NullMarked;
