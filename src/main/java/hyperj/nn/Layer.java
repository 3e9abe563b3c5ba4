package hyperj.nn;

import java.util.Objects;

/**
 * The description of one layer, without its weights.
 *
 * @param height of a filter or of a pooling window
 * @param units the outputs of a dense layer, or the filters of a convolution
 * @param sparsity the weight, in the loss, of the sum of this layer's absolute outputs
 * @param rateShare the share of the learning rate at which this layer learns
 */
public record Layer(
    Kind kind,
    int height,
    int width,
    int units,
    Activation activation,
    double sparsity,
    double rateShare) {
  /** What a layer computes. */
  public enum Kind {
    DENSE,
    /** A dense layer whose weights are the transpose of those of the dense layer before it. */
    TIED_DECODER,
    /** With stride 1 and no padding. */
    CONVOLUTION,
    /** Over windows that do not overlap. An odd last row or column is a window of its own. */
    MAX_POOL
  }

  /** Refuses a size below 1, and a pooling window larger than 2 x 2. */
  public Layer {
    Objects.requireNonNull(kind);
    Objects.requireNonNull(activation);
    if (height < 1 || width < 1 || units < 1) {
      throw new IllegalArgumentException("A layer's sizes must be at least 1");
    }
    if (kind == Kind.MAX_POOL && Math.max(height, width) > 2) {
      throw new IllegalArgumentException("A pooling window is at most 2 x 2");
    }
  }

  /** A layer in which each unit sees every input. */
  public static Layer dense(int units, Activation activation) {
    return new Layer(Kind.DENSE, 1, 1, units, activation, 0, 1);
  }

  /** Must follow a dense layer that has {@code units} inputs, whose weights it shares. */
  public static Layer tiedDecoder(int units, Activation activation) {
    return new Layer(Kind.TIED_DECODER, 1, 1, units, activation, 0, 1);
  }

  /** Filters that span all channels, with stride 1 and no padding. */
  public static Layer convolution(int height, int width, int filters, Activation activation) {
    return new Layer(Kind.CONVOLUTION, height, width, filters, activation, 0, 1);
  }

  /** Each channel's maximum over windows that do not overlap; refuses a side above 2. */
  public static Layer maxPool(int height, int width) {
    return new Layer(Kind.MAX_POOL, height, width, 1, Activation.LINEAR, 0, 1);
  }

  /** A copy with another activation. */
  public Layer withActivation(Activation other) {
    return new Layer(kind, height, width, units, other, sparsity, rateShare);
  }

  /** A copy whose absolute outputs count in the loss with this weight. */
  public Layer withSparsity(double weight) {
    return new Layer(kind, height, width, units, activation, weight, rateShare);
  }

  /** A copy that learns at this share of the learning rate. */
  public Layer withRateShare(double share) {
    return new Layer(kind, height, width, units, activation, sparsity, share);
  }

  /** This layer with a filter or window that is no larger than its input. */
  public Layer fitting(Shape input) {
    return new Layer(
        kind,
        Math.min(height, input.height()),
        Math.min(width, input.width()),
        units,
        activation,
        sparsity,
        rateShare);
  }

  /** The shape that comes out. Refuses an input that is smaller than a filter. */
  public Shape output(Shape input) {
    return switch (kind) {
      case DENSE, TIED_DECODER -> Shape.vector(units);
      case CONVOLUTION -> new Shape(input.height() - height + 1, input.width() - width + 1, units);
      case MAX_POOL ->
          new Shape(
              (input.height() + height - 1) / height,
              (input.width() + width - 1) / width,
              input.channels());
    };
  }

  /** How many weights of its own each unit has. */
  public int fanIn(Shape input) {
    return switch (kind) {
      case DENSE -> input.size();
      case CONVOLUTION -> new Shape(height, width, input.channels()).size();
      case TIED_DECODER, MAX_POOL -> 0;
    };
  }

  int biases() {
    return kind == Kind.MAX_POOL ? 0 : units;
  }
}
