/** Compares a fresh list of channels with the live channels of a scenario. */
@NullMarked
package flexgrid.io.audit;

import org.jspecify.annotations.NullMarked;
