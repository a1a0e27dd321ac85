/** What to buy and light in each year of a forecast. docs/budget.md has the rules. */
@NullMarked
package flexgrid.study.forecast;

import org.jspecify.annotations.NullMarked;
