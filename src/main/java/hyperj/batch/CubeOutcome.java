package hyperj.batch;

import hyperj.cube.Region;
import hyperj.model.Tiling;
import hyperj.task.BadInputException;
import java.io.PrintWriter;
import java.io.Serializable;
import java.io.StringWriter;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;

/** What came of trying one cube. */
sealed interface CubeOutcome extends Serializable {
  /** Its outputs are written. */
  record Mapped() implements CubeOutcome {}

  /** It has one band, as labels, masks and maps do. */
  record NoCube() implements CubeOutcome {}

  /** It is skipped, for a reason that is told to the user. */
  record Failed(String reason) implements CubeOutcome {}

  /** It was put off, to be shared among threads. */
  record Postponed() implements CubeOutcome {}

  /** It was put off, to be shared among machines. */
  record Large(int width, int height, List<Fingerprint> inputs) implements CubeOutcome {
    List<Region> sections() {
      return Tiling.sections(Region.of(width, height));
    }
  }

  /** The class numbers of one of its sections. */
  record Classified(PackedNumbers numbers) implements CubeOutcome {}

  /** Lets no fault of one cube stop the others. */
  static CubeOutcome of(Supplier<CubeOutcome> work) {
    try {
      return work.get();
    } catch (CancellationException | ComputeCluster.FailedException e) {
      throw e;
    } catch (BadInputException e) {
      return new Failed(String.valueOf(e.getMessage()));
    } catch (OutOfMemoryError e) {
      return new Failed(
          "Java ran out of memory with "
              + (Runtime.getRuntime().maxMemory() >> 20)
              + " MB. Allow more, or use fewer threads.");
    } catch (RuntimeException e) {
      StringWriter trace = new StringWriter();
      e.printStackTrace(new PrintWriter(trace));
      return new Failed("HyperJ failed in a way that it should not. Please report this: " + trace);
    }
  }
}
