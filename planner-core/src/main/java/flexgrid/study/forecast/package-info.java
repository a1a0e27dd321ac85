/** What to buy and light in each year of a forecast. docs/reference/forecasts.md has the rules. */
@NullMarked
package flexgrid.study.forecast;

import org.jspecify.annotations.NullMarked;
