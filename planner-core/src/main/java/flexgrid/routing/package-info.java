/** Routes: the indexed network, the search for routes that obey a request's rules, lines and corridors. */
@NullMarked
package flexgrid.routing;

import org.jspecify.annotations.NullMarked;
