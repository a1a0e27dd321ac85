/** The files of network controllers: T-API and OpenConfig to write, T-API and OpenROADM to read. Nothing here talks to a device. */
@NullMarked
package flexgrid.io.controller;

import org.jspecify.annotations.NullMarked;
