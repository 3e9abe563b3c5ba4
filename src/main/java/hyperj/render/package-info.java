/** Pictures of cubes and maps, drawn without a screen. */
package hyperj.render;
