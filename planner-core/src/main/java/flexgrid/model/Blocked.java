package flexgrid.model;

/** A request with no lightpath. */
public record Blocked(String request, Reason reason) {}
