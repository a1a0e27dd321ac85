/** What is handed on: the channel plan's tables and the HTML report. */
@NullMarked
package flexgrid.io.report;

import org.jspecify.annotations.NullMarked;
