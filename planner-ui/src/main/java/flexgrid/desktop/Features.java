package flexgrid.desktop;

import flexgrid.desktop.bill.BillView;
import flexgrid.desktop.exchange.Exchange;
import flexgrid.desktop.field.AvailabilityView;
import flexgrid.desktop.field.FieldView;
import flexgrid.desktop.line.LineView;
import flexgrid.desktop.quality.QualityView;
import flexgrid.desktop.shell.Shell;
import flexgrid.desktop.steps.StepsView;
import flexgrid.desktop.studies.Studies;

/** The features that plug into the window, a line for each. */
final class Features {
    private Features() {}

    static void install(Shell shell) {
        Exchange.install(shell);
        Studies.install(shell);
        LineView.install(shell);
        QualityView.install(shell);
        FieldView.install(shell);
        BillView.install(shell);
        StepsView.install(shell);
        AvailabilityView.install(shell);
    }
}
