/** What-if studies: questions about a base scenario, the cases that answer them, and what the answers prove. */
@NullMarked
package flexgrid.study;

import org.jspecify.annotations.NullMarked;
