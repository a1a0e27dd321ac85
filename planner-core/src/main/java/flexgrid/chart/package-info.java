/** The spectrum chart and the network map: one geometry and one drawing routine for the window, SVG and PNG. */
@NullMarked
package flexgrid.chart;

import org.jspecify.annotations.NullMarked;
