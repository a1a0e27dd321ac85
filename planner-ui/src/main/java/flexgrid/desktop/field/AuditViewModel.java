package flexgrid.desktop.field;

import flexgrid.check.ScenarioChecker;
import flexgrid.desktop.session.Context;
import flexgrid.desktop.session.Snapshot;
import flexgrid.io.audit.ChannelAudit;
import flexgrid.io.draft.Imported;
import flexgrid.model.InputException;
import flexgrid.model.Part;
import flexgrid.model.Scenario;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Function;

/** A fresh list of channels against the live ones. The comparison follows each edit of the scenario. */
final class AuditViewModel extends PageViewModel {
    private final Queue queue = new Queue();
    private Optional<Imported> list = Optional.empty();

    AuditViewModel(Context context) {
        super(context);
        context.session().onOpen(() -> use(Optional.empty()));
    }

    /** Has the user read a list into the scenario's empty network, and compares it. */
    void open(Function<Scenario, Optional<Imported>> reader) {
        Scenario scenario = context.session().scenario();
        context.run(
                Snapshot.FAULTS,
                () -> ChannelAudit.emptyNetwork(scenario),
                network -> reader.apply(network).ifPresent(read -> use(Optional.of(read))));
    }

    private void use(Optional<Imported> read) {
        list = read;
        refresh();
    }

    @Override
    void show(Snapshot snapshot) {
        Optional<Imported> read = list;
        queue.run(
                outdated -> read.map(each -> compared(snapshot.scenario(), each, outdated))
                        .orElse(
                                Part.saying(
                                        "Open a fresh table of channels, or a controller's file, to compare it with the live channels.")),
                upper::set);
    }

    private static Part compared(Scenario scenario, Imported list, BooleanSupplier outdated) {
        if (!ScenarioChecker.faults(scenario).isEmpty()) {
            return Part.saying(Snapshot.FAULTS);
        }
        try {
            ChannelAudit audit = ChannelAudit.of(scenario, list, outdated);
            return new Part(String.join(" ", audit.summary()), audit.table());
        } catch (InputException e) {
            return Part.saying(e.faults().get(0).message());
        }
    }
}
