package flexgrid.exact;

import flexgrid.problem.Candidate;

/** A request with its routes and width settled. */
record Choice(int request, Candidate candidate, int width) {}
