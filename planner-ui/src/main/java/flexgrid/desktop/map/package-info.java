/** The network map, on which nodes and links are drawn and edited. */
@NullMarked
package flexgrid.desktop.map;

import org.jspecify.annotations.NullMarked;
