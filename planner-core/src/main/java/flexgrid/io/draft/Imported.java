package flexgrid.io.draft;

import flexgrid.model.Scenario;

/** The result of an import. */
public record Imported(Scenario scenario, ImportReport report) {}
