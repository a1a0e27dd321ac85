package flexgrid.check;

import flexgrid.limits.Limits;
import flexgrid.model.Fault;
import flexgrid.text.LocatedFault;
import flexgrid.text.Location;
import flexgrid.text.Location.Part;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** The faults of one check, up to {@link Limits#FAULTS}. */
final class Findings {
    private final List<LocatedFault> faults = new ArrayList<>();

    /** A fault of a field at the top of the file, or with no field of the whole. */
    void add(String field, String message) {
        add(Location.named(field), message);
    }

    void add(Location location, String message) {
        if (!full()) {
            faults.add(new LocatedFault(location, message));
        }
    }

    /** One entry of a list, such as requests[3]. */
    Entry entry(Part list, int index, String id) {
        return new Entry(this, list, index, id);
    }

    /** An object that is in no list. */
    Entry object(Part part) {
        return new Entry(this, part, -1, "");
    }

    int count() {
        return faults.size();
    }

    boolean full() {
        return faults.size() >= Limits.FAULTS;
    }

    List<LocatedFault> located() {
        return List.copyOf(faults);
    }

    List<Fault> list() {
        return LocatedFault.toFaults(faults);
    }

    record Entry(Findings findings, Part part, int index, String id) {
        void add(String field, String message) {
            boolean named = !id.isBlank() && id.length() <= Limits.ID_CHARACTERS;
            findings.add(new Location(part, index, field, named ? id : ""), message);
        }

        /** Takes messages about one field. */
        Consumer<String> at(String field) {
            return message -> add(field, message);
        }
    }

    /** The messages so far, after which there are none. */
    List<String> drain() {
        List<String> messages = faults.stream().map(LocatedFault::message).toList();
        faults.clear();
        return messages;
    }
}
