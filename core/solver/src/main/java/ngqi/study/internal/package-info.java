/** What the studies of gases and of users' laws share: when an order means what it says. */
@NullMarked
package ngqi.study.internal;

import org.jspecify.annotations.NullMarked;
