package hyperj.method;

import hyperj.model.IncrementalFit;
import hyperj.model.Training;

/** A method that can be refitted after each stroke, since its features need no labels. */
interface IncrementalMethod<O extends Record> extends Method<O> {
  /** After a search, it fits what {@link #train} does. */
  IncrementalFit incremental(Training spectra, O options);
}
