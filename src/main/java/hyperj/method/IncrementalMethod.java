package hyperj.method;

import hyperj.model.IncrementalFit;
import hyperj.model.Training;
import java.util.OptionalDouble;

/**
 * A method that can be refitted after each stroke, since its features need no labels. It applies
 * the detail itself.
 */
interface IncrementalMethod<O extends Record> extends Method<O> {
  /** With a detail, or choosing one. */
  Training train(Training spectra, O options, OptionalDouble detail);

  @Override
  default Training train(Training spectra, O options) {
    return train(spectra, options, OptionalDouble.empty());
  }

  /** After a search, it fits what {@link #train} does. */
  IncrementalFit incremental(Training spectra, O options);
}
