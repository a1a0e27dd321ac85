/** The sites at which a switch for services would pay. */
@NullMarked
package flexgrid.study.switches;

import org.jspecify.annotations.NullMarked;
