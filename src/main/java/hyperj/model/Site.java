package hyperj.model;

/** A pixel of one of the scenes that a model is trained on. */
public record Site(int scene, int x, int y) {}
