/** How the answers of each kind of study are saved and shown. */
@NullMarked
package flexgrid.io.answer;

import org.jspecify.annotations.NullMarked;
