/** Stages that look at the square of pixels around each pixel. */
package hyperj.stage.window;
