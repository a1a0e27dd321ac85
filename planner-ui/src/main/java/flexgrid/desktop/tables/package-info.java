/** The tables of requests, lightpaths, links and the rest, with sorting, filtering, editing and the clipboard. */
@NullMarked
package flexgrid.desktop.tables;

import org.jspecify.annotations.NullMarked;
