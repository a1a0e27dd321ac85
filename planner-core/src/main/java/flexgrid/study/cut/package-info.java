/** What a failed link, node or risk group costs. */
@NullMarked
package flexgrid.study.cut;

import org.jspecify.annotations.NullMarked;
