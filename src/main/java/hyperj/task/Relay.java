package hyperj.task;

import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.ObjDoubleConsumer;
import java.util.function.Predicate;

/** Passes on to a listener all that is not taken for somewhere else. */
public record Relay(
    Listener next,
    ObjDoubleConsumer<String> steps,
    Consumer<String> notes,
    Consumer<String> warnings,
    Consumer<Epoch> epochs)
    implements Listener {
  /** Passes everything on to the listener of a task. */
  public static Relay to(Task task) {
    Listener next = task.listener();
    return new Relay(next, next::progress, next::note, next::warning, next::epoch);
  }

  /** Progress goes there, and no longer to the listener. */
  public Relay stepsTo(ObjDoubleConsumer<String> other) {
    return new Relay(next, other, notes, warnings, epochs);
  }

  public Relay withStepPrefix(String prefix) {
    return stepsTo((what, fraction) -> steps.accept(prefix + what, fraction));
  }

  /** Notes and warnings go there, and no longer to the listener. */
  public Relay messagesTo(Consumer<String> otherNotes, Consumer<String> otherWarnings) {
    return new Relay(next, steps, otherNotes, otherWarnings, epochs);
  }

  /** Drops each note and warning that differs only in its numbers from an earlier one. */
  public Relay sayingEachOnce() {
    Set<String> said = ConcurrentHashMap.newKeySet();
    Predicate<String> isNew = message -> said.add(message.replaceAll("-?\\d[\\d.,eE+-]*", ""));
    return messagesTo(
        note -> Optional.of(note).filter(isNew).ifPresent(notes),
        warning -> Optional.of(warning).filter(isNew).ifPresent(warnings));
  }

  /** The same task, whose listener is {@link #sayingEachOnce() told each thing once}. */
  public static Task sayingEachOnce(Task task) {
    return task.withListener(to(task).sayingEachOnce());
  }

  /** Epochs are passed on as well. */
  public Relay copyingEpochsTo(Consumer<Epoch> other) {
    return new Relay(next, steps, notes, warnings, other.andThen(epochs));
  }

  @Override
  public void progress(String what, double fraction) {
    steps.accept(what, fraction);
  }

  @Override
  public void note(String message) {
    notes.accept(message);
  }

  @Override
  public void warning(String message) {
    warnings.accept(message);
  }

  @Override
  public void epoch(Epoch epoch) {
    epochs.accept(epoch);
  }

  @Override
  public boolean wantsToCancel() {
    return next.wantsToCancel();
  }
}
