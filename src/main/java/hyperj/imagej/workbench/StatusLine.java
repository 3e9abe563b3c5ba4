package hyperj.imagej.workbench;

import hyperj.imagej.dialog.SwingParts;
import hyperj.workbench.jobs.BackgroundJobs;
import hyperj.workbench.jobs.Job;
import java.awt.Dimension;
import java.awt.FlowLayout;
import java.util.List;
import java.util.Optional;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JProgressBar;
import javax.swing.JTextArea;
import javax.swing.Timer;

/** The last message, and the progress of the work in the background with its Cancel button. */
final class StatusLine {
  private static final int POLL_MILLIS = 100;

  private final BackgroundJobs activity;
  private final JTextArea message = Widgets.note(2);
  private final JLabel step = SwingParts.label("");
  private final JProgressBar bar = Widgets.wide(12, new JProgressBar());
  private final JButton cancel;
  private final JPanel panel;
  private final Timer poll = new Timer(POLL_MILLIS, event -> refresh());

  StatusLine(BackgroundJobs activity) {
    this.activity = activity;
    cancel = Widgets.button("Cancel", "Stops the work. Key: Esc", activity::cancel);
    JPanel progress = new JPanel(new FlowLayout(FlowLayout.RIGHT, Widgets.GAP, 0));
    List.of(step, bar, cancel).forEach(progress::add);
    panel = Widgets.stretched(message, progress);
    message.setName("message");
    panel.setPreferredSize(
        new Dimension(
            1, Math.max(message.getPreferredSize().height, cancel.getPreferredSize().height)));
    poll.start();
  }

  JPanel component() {
    return panel;
  }

  private void refresh() {
    Optional<Job> job = activity.current();
    if (!message.getText().equals(activity.message())) {
      message.setText(activity.message());
      // In a narrow window it may need more lines. The space keeps a file's name from being read as
      // HTML.
      message.setToolTipText(" " + activity.message());
    }
    step.setText(job.map(Job::step).orElse(""));
    bar.setValue(job.map(busy -> (int) (100 * busy.fraction())).orElse(0));
    bar.setVisible(job.isPresent());
    cancel.setVisible(job.isPresent());
  }

  void close() {
    poll.stop();
  }
}
