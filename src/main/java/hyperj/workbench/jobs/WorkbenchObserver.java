package hyperj.workbench.jobs;

import hyperj.workbench.Workbench;

/** Who shows a {@link Workbench}. It is called on the workbench's own thread. */
public interface WorkbenchObserver {
  /** What can change. */
  enum Aspect {
    /** The list of images, or which plane is shown. */
    IMAGES,
    /** The labels, the map, the clusters or the suggested places. */
    LAYERS,
    VIEW,
    SPECTRA,
    /** What can be done, and what is being done. */
    STATUS
  }

  void changed(Aspect aspect);

  /** Work in the background has failed. */
  void failed(Throwable cause);
}
