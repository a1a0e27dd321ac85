/** Opening and saving the working scenario and its plan, the samples, recent files, autosave and recovery. */
@NullMarked
package flexgrid.desktop.document;

import org.jspecify.annotations.NullMarked;
