/**
 * A scenario in the form that the solvers work on: numbered requests and fibres, whole profits, and bitsets.
 * docs/developers/solver.md states the model.
 */
@NullMarked
package flexgrid.solver.problem;

import org.jspecify.annotations.NullMarked;
