/** The Studies view: ask what-if questions of the working scenario, and compare the cases. */
@NullMarked
package flexgrid.desktop.studies;

import org.jspecify.annotations.NullMarked;
