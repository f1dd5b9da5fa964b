/** The figures command: it schedules and keeps runs, and writes the report. No promise is made. */
@NullMarked
package ngqi.paper.internal;

import org.jspecify.annotations.NullMarked;
