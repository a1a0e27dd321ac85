/** Study files, and the results of a study as tables, a chart and a report. */
@NullMarked
package flexgrid.io.study;

import org.jspecify.annotations.NullMarked;
