/** What a number of retunes gains. */
@NullMarked
package flexgrid.study.defragment;

import org.jspecify.annotations.NullMarked;
