package flexgrid.io.export;

import flexgrid.io.AtomicFiles;
import flexgrid.io.controller.ControllerFiles;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;

/** The exports for controllers. Each gives the whole plan, or with an earlier plan or on request only what changes. */
final class ControllerExports {
    private ControllerExports() {}

    /** The services to delete go to a second file, which is written even if it has none, so that no old one is left beside the first. */
    static Export.Prepared tapi(ExportJob job, boolean changesAlone) {
        ControllerFiles files = files(job, changesAlone);
        ControllerFiles.Contexts contexts = files.tapi();
        Map<Path, AtomicFiles.Content> written =
                new LinkedHashMap<>(job.file(contexts.set()).files());
        if (isOfChanges(job, changesAlone)) {
            written.put(job.beside("-remove.json"), contexts.removed());
        }
        return new Export.Prepared(written, files.remarks());
    }

    static Export.Prepared openConfig(ExportJob job, boolean changesAlone) {
        ControllerFiles files = files(job, changesAlone);
        return new Export.Prepared(job.file(files.openConfig()).files(), files.remarks());
    }

    static Export.Prepared ids(ExportJob job) {
        return job.table(
                ControllerFiles.whole(job.scenario(), job.plan(), job.stop).ids());
    }

    private static boolean isOfChanges(ExportJob job, boolean changesAlone) {
        return changesAlone || !job.chosen(Exports.LIVE).isEmpty();
    }

    private static ControllerFiles files(ExportJob job, boolean changesAlone) {
        return isOfChanges(job, changesAlone)
                ? ControllerFiles.changes(job.transition(), job.stop)
                : ControllerFiles.whole(job.scenario(), job.plan(), job.stop);
    }
}
