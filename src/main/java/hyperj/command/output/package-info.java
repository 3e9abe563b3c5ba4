/** What commands write and show: maps, images, tables and reports. */
package hyperj.command.output;
