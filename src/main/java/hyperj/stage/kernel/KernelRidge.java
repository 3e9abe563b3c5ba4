package hyperj.stage.kernel;

import hyperj.math.LinearMap;
import hyperj.math.Matrix;
import hyperj.model.Operator;
import hyperj.model.PixelStage;
import hyperj.task.Task;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Class scores: a sum of kernel ridge regressions on the Matérn kernel. */
record KernelRidge(List<Member> members) implements PixelStage {
  /**
   * One regression.
   *
   * @param axes if present, the weighted channels are projected on its columns
   * @param factor the w of {@link Kernel#MATERN}
   * @param centres one row each
   * @param coefficients one row a centre and one column a class
   */
  record Member(
      ChannelWeights channels,
      @Nullable Matrix axes,
      float factor,
      Matrix centres,
      Matrix coefficients) {}

  /** The channels that any member reads, rising. */
  int[] used() {
    return members.stream()
        .flatMapToInt(member -> Arrays.stream(member.channels().used()))
        .distinct()
        .sorted()
        .toArray();
  }

  /** For an input that has only these of the channels, among which are all that are used. */
  KernelRidge on(int[] channels) {
    return new KernelRidge(
        members.stream()
            .map(
                m ->
                    new Member(
                        m.channels.of(channels), m.axes, m.factor, m.centres, m.coefficients))
            .toList());
  }

  @Override
  public int channels(int inputs) {
    int classes = members.get(0).coefficients().columns();
    for (Member member : members) {
      Matrix.requireEqual(inputs, member.channels().weights().length);
      int length = member.channels().used().length;
      if (member.axes() != null) {
        Matrix.requireEqual(length, member.axes().rows());
        length = member.axes().columns();
      }
      Matrix.requireEqual(length, member.centres().columns());
      Matrix.requireEqual(member.centres().rows(), member.coefficients().rows());
      Matrix.requireEqual(classes, member.coefficients().columns());
    }
    return classes;
  }

  @Override
  public Operator<Matrix> prepare(Task task) {
    List<UnaryOperator<Matrix>> scorers = members.stream().map(KernelRidge::scorer).toList();
    return features -> {
      Matrix total = scorers.get(0).apply(features);
      for (UnaryOperator<Matrix> scorer : scorers.subList(1, scorers.size())) {
        total.add(scorer.apply(features));
      }
      return total;
    };
  }

  private static UnaryOperator<Matrix> scorer(Member member) {
    KernelRows centres = new KernelRows(member.centres());
    LinearMap coefficients = new LinearMap(member.coefficients());
    UnaryOperator<Matrix> view = member.channels().projectedOn(member.axes());
    return features ->
        centres.expand(view.apply(features), Kernel.MATERN, member.factor(), coefficients);
  }
}
