package flexgrid.solver.bound;

import flexgrid.solver.problem.Prices;

/** Prices, and the value of the relaxation at them. */
record Dual(Prices prices, double value) {}
