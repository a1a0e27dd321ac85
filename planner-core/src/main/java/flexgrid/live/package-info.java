/** Plans on top of what is lit, where live channels may move: the layer above links and services. */
@NullMarked
package flexgrid.live;

import org.jspecify.annotations.NullMarked;
