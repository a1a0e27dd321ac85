/** The fewest regenerator sites, and what further ones save. */
@NullMarked
package flexgrid.study.sites;

import org.jspecify.annotations.NullMarked;
