package hyperj.workbench.files;

/** Writes down the steps that can be repeated without the workbench, as a macro recorder does. */
public interface StepRecorder {
  /** While it is, the files that a step names must exist. */
  boolean isRecording();

  void record(RecordedStep step);
}
