/** The command line. It is the only part that prints. */
@NullMarked
package flexgrid.cli;

import org.jspecify.annotations.NullMarked;
