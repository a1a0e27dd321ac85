package flexgrid.io.sheets;

import flexgrid.io.draft.ImportLog;
import flexgrid.text.Suggestions;
import java.util.stream.Stream;

/** What a status says about a channel or a link. */
public enum ServiceState {
    LIVE(
            "live inservice is isnr active lit operational up installed deployed provisioned inuse inproduction production connected served inbetrieb"),
    PLANNED(
            "pinned planned new proposed requested pending forecast ordered provisioning underconstruction reserved design"),
    GONE("blocked decommissioned retired ceased cancelled canceled deleted removed disconnected dismantled withdrawn"),
    UNKNOWN("");

    private final String keys;

    ServiceState(String keys) {
        this.keys = " " + keys + " ";
    }

    public static ServiceState of(String status) {
        String key = " " + Headers.key(status) + " ";
        return Stream.of(values())
                .filter(state -> state.keys.contains(key))
                .findFirst()
                .orElse(UNKNOWN);
    }

    /** Whether a link with this status is part of the network. Any but a live one is reported. */
    public static boolean keepsLink(String status, String link, ImportLog log) {
        ServiceState state = of(status);
        if (state == GONE) {
            log.leaveOut("Links whose status is " + status, link);
        } else if (state != LIVE && !status.isEmpty()) {
            log.warn("Links whose status is " + Suggestions.quoted(status) + " are planned on like any other", link);
        }
        return state != GONE;
    }
}
