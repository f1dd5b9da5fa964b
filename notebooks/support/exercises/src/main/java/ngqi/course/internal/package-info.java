/** What the kernel needs of the checkers. */
@NullMarked
package ngqi.course.internal;

import org.jspecify.annotations.NullMarked;
