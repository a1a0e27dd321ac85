/**
 * Scenarios and plans, as immutable records in the engineer's words.
 *
 * <p>The records hold whatever they are given, so that an editor can keep work in progress. Whether a scenario makes
 * sense is checked when it is read or planned.
 */
@NullMarked
package flexgrid.model;

import org.jspecify.annotations.NullMarked;
