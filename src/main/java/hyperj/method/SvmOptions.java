package hyperj.method;

import hyperj.model.Step;
import hyperj.stage.svm.Svm;

/** The options of every method that ends in a support vector machine. */
record SvmOptions(
    @Option("The SVM's kernel.") Svm.Kernel kernel,
    @Option("The SVM's C; 0 chooses it by cross-validation.") double cost,
    @Option("Gamma of the RBF kernel; 0 chooses it by cross-validation.") double gamma) {

  static SvmOptions tuned(Svm.Kernel kernel) {
    return new SvmOptions(kernel, 0, 0);
  }

  Step step() {
    return new Svm(kernel, cost, gamma);
  }
}
