package flexgrid.model;

/** A service with no path. */
public record BlockedService(String service, Reason reason) {}
