package hyperj.method;

import hyperj.model.Training;
import org.scijava.plugin.SciJavaPlugin;

/**
 * A recipe that fits stages in order. Mark an implementation with {@code @Plugin(type =
 * Method.class, name = "my-method", description = "...")} and it appears in the dialogs and on the
 * command line, with its options, from any jar on the class path.
 *
 * @param <O> a record whose components are each an {@link Option}, or a record of further options
 */
public interface Method<O extends Record> extends SciJavaPlugin {
  /** The options as they are unless the user changes them. It is called before any training. */
  O defaults();

  /** Fits stages to spectra without gaps. The last one must give the probability of each class. */
  Training train(Training training, O options);

  /** Whether the multi-vote, which is an option of every method, is on by default. */
  default boolean votes() {
    return false;
  }

  /** The work to cite for this method; empty if it is HyperJ's own. */
  default String citation() {
    return "";
  }
}
