/** What every file format shares: decoding text, and writing without loss. Each format has a sub-package. */
@NullMarked
package flexgrid.io;

import org.jspecify.annotations.NullMarked;
