/** Stages that hold a trained network, and the steps that train them. */
package hyperj.stage.network;
