/** Services on trunks: chooses the trunks and each service's path, and has the optical planner light them. */
@NullMarked
package flexgrid.client;

import org.jspecify.annotations.NullMarked;
