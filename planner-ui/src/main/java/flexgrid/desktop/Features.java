package flexgrid.desktop;

import flexgrid.desktop.shell.Shell;

/** The features that plug into the window, a line for each. */
final class Features {
    private Features() {}

    static void install(Shell shell) {}
}
