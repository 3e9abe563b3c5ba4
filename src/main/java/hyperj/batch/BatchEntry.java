package hyperj.batch;

import hyperj.pipeline.CorrectionFiles;
import java.io.File;
import java.io.Serializable;

/**
 * One cube of a batch.
 *
 * @param cube the name by which the user knows it, which for ENVI is its header's
 * @param file the file to open
 * @param stem what its outputs are named after, which no other entry shares
 */
record BatchEntry(String cube, File file, String stem, CorrectionFiles corrections)
    implements Serializable {}
