package hyperj.io.tiff;

import hyperj.io.format.StoredStack;

/** A hyperstack in a TIFF file. */
interface TiffStack extends StoredStack {
  /** Its first page. */
  Directory first();
}
