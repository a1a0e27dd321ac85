package flexgrid.desktop;

import flexgrid.desktop.bill.BillView;
import flexgrid.desktop.exchange.Exchange;
import flexgrid.desktop.field.AvailabilityView;
import flexgrid.desktop.field.FieldView;
import flexgrid.desktop.job.Jobs;
import flexgrid.desktop.line.LineView;
import flexgrid.desktop.planning.PlanningViewModel;
import flexgrid.desktop.quality.QualityView;
import flexgrid.desktop.shell.Shell;
import flexgrid.desktop.steps.StepsView;
import flexgrid.desktop.studies.Studies;
import flexgrid.desktop.studies.StudiesViewModel;
import java.util.function.Function;

/** The features that plug into the window, a line for each. */
final class Features {
    private Features() {}

    /** Returns what makes the jobs, which also need the workbench, and that is built from the features. */
    static Function<PlanningViewModel, Jobs> install(Shell shell) {
        Exchange exchange = Exchange.install(shell);
        StudiesViewModel studies = Studies.install(shell);
        LineView.install(shell);
        QualityView.install(shell);
        FieldView.install(shell);
        BillView.install(shell, exchange);
        StepsView.install(shell);
        AvailabilityView.install(shell);
        return planning -> new Jobs(shell, exchange, planning, studies);
    }
}
