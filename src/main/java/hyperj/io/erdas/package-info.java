/** The images ({@code .lan}) and maps ({@code .gis}) of ERDAS 7.3 and 7.4. */
package hyperj.io.erdas;
