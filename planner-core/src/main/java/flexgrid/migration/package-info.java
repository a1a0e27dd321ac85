/** The way from what is lit to a plan, as ordered steps in maintenance windows. */
@NullMarked
package flexgrid.migration;

import org.jspecify.annotations.NullMarked;
