/** The checkers of the lessons' exercises. Start at {@link ngqi.course.Exercise}. */
@NullMarked
package ngqi.course;

import org.jspecify.annotations.NullMarked;
