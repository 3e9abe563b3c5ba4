package hyperj.nn.dl4j;

import org.nd4j.common.primitives.Pair;
import org.nd4j.linalg.activations.BaseActivationFunction;
import org.nd4j.linalg.activations.IActivation;
import org.nd4j.linalg.api.ndarray.INDArray;
import org.nd4j.linalg.ops.transforms.Transforms;

/** An activation with an L1 penalty on its outputs, which DeepLearning4J has only for weights. */
final class SparseActivation extends BaseActivationFunction {
  private static final long serialVersionUID = 1L;

  private final IActivation plain;
  private final double weight;

  SparseActivation(IActivation plain, double weight) {
    this.plain = plain;
    this.weight = weight;
  }

  @Override
  public INDArray getActivation(INDArray sums, boolean training) {
    return plain.getActivation(sums, training);
  }

  @Override
  public Pair<INDArray, INDArray> backprop(INDArray sums, INDArray gradient) {
    INDArray signs = Transforms.sign(plain.getActivation(sums.dup(), true), false);
    return plain.backprop(sums, signs.muli(weight).addi(gradient));
  }
}
