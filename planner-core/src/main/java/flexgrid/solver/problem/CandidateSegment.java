package flexgrid.solver.problem;

import flexgrid.optics.FixedChannels;
import flexgrid.optics.WidthOptions;
import flexgrid.routing.Route;

/**
 * A stretch of a lightpath that keeps the same slots on all of its fibres.
 *
 * @param route where it runs. If both legs have the same frequency they are one segment, which has the working route and the fibres of both.
 * @param junctions the {@link Junctions} that it passes through
 * @param widths what each level of service takes here
 * @param channels those of its fixed-grid links, which its widths already obey
 */
public record CandidateSegment(
        Route route, int[] fibres, int[] junctions, WidthOptions widths, FixedChannels channels) {}
