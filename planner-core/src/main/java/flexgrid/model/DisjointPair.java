package flexgrid.model;

/** Two requests whose working routes must be disjoint if both are served. */
public record DisjointPair(String first, String second, Disjointness disjoint) {}
