package flexgrid.desktop.document;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * The file that a scenario belongs to, and what it and the plan beside it held when they were last read or written.
 *
 * @param scenarioDigest empty if there was no file
 * @param planDigest empty if there was no file, or it was not read
 */
record Origin(Path file, String scenarioDigest, String planDigest) {

    /** The files as they are now. */
    static Origin of(Path file) {
        return new Origin(file, Digests.ofFile(file), Digests.ofFile(planFileOf(file)));
    }

    /** x.plan.json for x.json. */
    static Path planFileOf(Path file) {
        return file.resolveSibling(file.getFileName().toString().replaceFirst("(?i)\\.json$", "") + ".plan.json");
    }

    /** The files whose content a save would destroy unseen. */
    List<Path> changedOnDisk(boolean withPlan) {
        Origin now = of(file);
        List<Path> changed = new ArrayList<>();
        if (!now.scenarioDigest.isEmpty() && !now.scenarioDigest.equals(scenarioDigest)) {
            changed.add(file);
        }
        if (withPlan && !now.planDigest.isEmpty() && !now.planDigest.equals(planDigest)) {
            changed.add(planFileOf(file));
        }
        return changed;
    }
}
