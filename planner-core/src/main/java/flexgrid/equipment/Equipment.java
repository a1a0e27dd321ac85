package flexgrid.equipment;

import flexgrid.model.NetworkId;
import org.jspecify.annotations.Nullable;

/**
 * One item of an {@link Inventory}.
 *
 * <p>Its id is made of the scenario's own ids, parted by slashes, and of no count over the plan. So it stays the same when other
 * lightpaths come or go, or when its own is retuned. Two plans of one network give the same id to the same item.
 */
public sealed interface Equipment {
    String id();

    /** Whether a live channel needs it, so that it is there already. */
    boolean installed();

    /**
     * One carrier's end of a transparent segment. A request in slots has no carriers, so each of its blocks counts as one.
     *
     * @param start whether the segment starts here, seen from the request's {@code from} node. A regenerator has ends of both kinds.
     * @param number of the carrier, from 1
     * @param link on which the segment leaves or reaches the site
     * @param regenerated whether the signal goes on in another segment
     */
    record End(
            String site, String request, boolean backup, boolean start, int number, String link, boolean regenerated) {
        /** That of the item of some kind at this end. */
        public String id(String kind) {
            return NetworkId.item(site, kind, request, backup ? "backup" : "working", start ? "a" : "z", number);
        }
    }

    /** It sends and receives one carrier. Only a request in Gb/s has a mode, and so transceivers. */
    record Transceiver(End end, String mode, boolean installed) implements Equipment {
        @Override
        public String id() {
            return end.id("transceiver");
        }
    }

    /** Where one carrier enters and leaves its site's ROADM. */
    record Port(End end, boolean installed) implements Equipment {
        @Override
        public String id() {
            return end.id("port");
        }
    }

    /** The part of a site's ROADM that faces one lit link. */
    record Degree(String site, String link, boolean installed) implements Equipment {
        @Override
        public String id() {
            return NetworkId.item(site, "degree", link);
        }
    }

    /** One direction of a lit link. */
    record LitFibre(String link, String from, String to, boolean installed) implements Equipment {
        @Override
        public String id() {
            return NetworkId.item(from, "fibre", link);
        }
    }

    /**
     * An amplifier of a lit fibre, whether its line lists it or the design adds it.
     *
     * @param number from 1, in the direction of the light
     * @param km from the fibre's start
     * @param site the node at which a booster or a preamplifier stands; null for an amplifier in a hut
     */
    record LineAmplifier(
            LitFibre fibre, int number, double km, @Nullable String site, String type) implements Equipment {
        @Override
        public String id() {
            return NetworkId.item(fibre.from(), "amplifier", fibre.link(), number);
        }

        @Override
        public boolean installed() {
            return fibre.installed();
        }
    }
}
