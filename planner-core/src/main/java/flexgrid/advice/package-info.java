/** The changes to the line that give a lightpath its margin. Each is an edit of the scenario. */
@NullMarked
package flexgrid.advice;

import org.jspecify.annotations.NullMarked;
