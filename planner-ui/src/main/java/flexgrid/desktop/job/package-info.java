/** The jobs that people come to do, each from its tables to its export. */
@NullMarked
package flexgrid.desktop.job;

import org.jspecify.annotations.NullMarked;
