/** Room for a new service among the live channels. */
@NullMarked
package flexgrid.study.service;

import org.jspecify.annotations.NullMarked;
