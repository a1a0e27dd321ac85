/** When growing traffic runs out of spectrum. */
@NullMarked
package flexgrid.study.growth;

import org.jspecify.annotations.NullMarked;
