/** Net2Plan's .n2p files, versions 1 to 6. */
@NullMarked
package flexgrid.io.net2plan;

import org.jspecify.annotations.NullMarked;
