/** What view models need from the outside, behind interfaces that tests replace: dialogs, threads and settings. */
@NullMarked
package flexgrid.desktop.service;

import org.jspecify.annotations.NullMarked;
