package hyperj.workbench;

/** Who shows a {@link Workbench}. It is called on the workbench's own thread. */
public interface Observer {
  /** What can change. */
  enum Aspect {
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

  /** Whether steps are being written down, so that the files which they need must exist. */
  default boolean isRecording() {
    return false;
  }

  /** A step that can be repeated without the workbench has been done. */
  default void record(Deed deed) {}
}
