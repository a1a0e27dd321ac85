/** How much of the year each request and service of a plan is up. docs/reference/resilience.md says what is assumed. */
@NullMarked
package flexgrid.availability;

import org.jspecify.annotations.NullMarked;
