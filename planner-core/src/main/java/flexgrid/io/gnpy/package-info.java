/** GNPy's networks, equipment, services and responses, and the services that let GNPy check a plan. */
@NullMarked
package flexgrid.io.gnpy;

import org.jspecify.annotations.NullMarked;
