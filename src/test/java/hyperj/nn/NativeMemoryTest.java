package hyperj.nn;

import static org.assertj.core.api.Assertions.assertThat;

import hyperj.math.Matrix;
import hyperj.nn.blas.BlasEngine;
import hyperj.nn.dl4j.Dl4jEngine;
import hyperj.task.Engine;
import hyperj.task.Task;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** In a JVM of its own with a fixed heap, so that any growth of the process is native memory. */
class NativeMemoryTest {
  private static final int TRAININGS = 50;
  private static final int WARM_UP = 3;

  @ParameterizedTest
  @EnumSource
  @EnabledOnOs(OS.LINUX)
  void fiftyTrainingsDoNotGrowTheProcess(Engine engine) throws IOException, InterruptedException {
    ProcessBuilder jvm =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xms256m",
                "-Xmx256m",
                "-XX:+AlwaysPreTouch",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                NativeMemoryTest.class.getName(),
                engine.name())
            .redirectError(ProcessBuilder.Redirect.DISCARD);
    // Otherwise glibc keeps tens of megabytes of freed blocks for later.
    jvm.environment().put("MALLOC_MMAP_THRESHOLD_", "65536");
    Process child = jvm.start();
    String megabytes = new String(child.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(child.waitFor()).isZero();
    // One copy of the weights left behind by each training would come to 100 MB.
    assertThat(Long.parseLong(megabytes.strip())).isLessThan(40);
  }

  public static void main(String[] args) throws IOException {
    NetworkEngine engine =
        Engine.valueOf(args[0]) == Engine.BLAS ? new BlasEngine() : new Dl4jEngine();
    Network network =
        Network.random(
            new Shape(9, 9, 4),
            List.of(
                Layer.convolution(2, 2, 32, Activation.RELU),
                Layer.maxPool(2, 2),
                Layer.dense(1000, Activation.RELU),
                Layer.dense(2, Activation.SOFTMAX)),
            new SplittableRandom(1));
    Matrix inputs = TestNetworks.uniform(4, network.input().size(), 0, new SplittableRandom(2));
    Objective objective = new Objective(Loss.CROSS_ENTROPY, Optimizer.ADAM, 0, inputs.rows());
    long before = 0;
    for (int training = -WARM_UP; training < TRAININGS; training++) {
      before = training == 0 ? residentMegabytes() : before;
      try (Learner learner = engine.learner(network, objective, Task.silent())) {
        learner.step(inputs, TestNetworks.oneHot(inputs.rows(), 2), 0.001);
        try (Predictor predictor = engine.predictor(learner.network(), Task.silent())) {
          predictor.predict(inputs);
        }
      }
    }
    System.out.println(residentMegabytes() - before);
  }

  private static long residentMegabytes() throws IOException {
    return Files.readAllLines(Path.of("/proc/self/status")).stream()
        .filter(line -> line.startsWith("VmRSS"))
        .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")) / 1024)
        .sum();
  }
}
