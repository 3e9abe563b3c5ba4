package hyperj.cli.install;

import hyperj.HyperJ;
import hyperj.command.ClassifyCommand;
import hyperj.command.TrainCommand;
import hyperj.cube.Cube;
import hyperj.math.Blas;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import net.imglib2.RandomAccessibleInterval;
import org.bytedeco.javacpp.IntPointer;
import org.bytedeco.javacpp.Loader;
import org.bytedeco.openblas.global.openblas;
import org.nd4j.linalg.factory.Nd4j;
import org.scijava.Context;
import org.scijava.command.CommandService;
import org.scijava.module.Module;
import org.slf4j.LoggerFactory;

/** Stands for a script, and for another plugin, in a Fiji that has HyperJ. */
public final class FijiProbe {
  private FijiProbe() {}

  /** Takes a cube, its labels, and the file for a model, which may be left out. */
  public static void main(String[] args) throws Exception {
    Blas.load();
    openblas.blas_set_num_threads(2);
    try (Context context = new Context(CommandService.class);
        Cube cube = HyperJ.open(Path.of(args[0]))) {
      CommandService commands = context.service(CommandService.class);
      File model = args.length > 2 ? new File(args[2]) : null;
      for (String options :
          List.of("method=sae-lr engine=dl4j epochs=1 pretrain_epochs=1", "method=svm")) {
        commands
            .run(
                TrainCommand.class,
                true,
                "cubeImage",
                cube.image(),
                "labels",
                new File(args[1]),
                "model",
                model,
                "options",
                options)
            .get();
      }
      Module applied =
          commands
              .run(ClassifyCommand.class, true, "cubeImage", cube.image(), "model", model)
              .get();
      System.out.println(
          "Probability: "
              + ((RandomAccessibleInterval<?>) applied.getOutput("probabilitiesImage"))
                  .getAt(40, 40, 0));
    }
    System.out.println(
        "BLAS threads: " + new IntPointer(Loader.addressof("blas_cpu_number")).get());
    System.out.println(
        "ND4J keeps its threads: "
            + (Nd4j.getEnvironment().maxThreads() == Runtime.getRuntime().availableProcessors()));
    LoggerFactory.getLogger("smile.base.svm.LASVM").info("Another plugin's line");
  }
}
