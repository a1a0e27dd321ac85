/** What rides on what in a groomed plan. It depends on the model alone, so that edits and reports can use it. */
@NullMarked
package flexgrid.client.loads;

import org.jspecify.annotations.NullMarked;
