package hyperj.method;

import hyperj.model.Training;
import hyperj.stage.window.MultiVote;
import hyperj.task.BadInputException;
import java.util.function.Supplier;

/** The multi-vote, which can follow any method. */
record VoteOptions(
    @Option("Whether neighbours with a similar spectrum may overrule a pixel's class.")
        boolean vote,
    @Option(value = "Side of the window that votes.", min = 3, max = 15, odd = true) int voteWindow,
    @Option(value = "Pixels of that window that vote: the nearest in spectrum.", min = 1, max = 224)
        int voters,
    @Option(value = "Voters that must agree to overrule a pixel.", min = 1, max = 224)
        int voteMajority) {

  VoteOptions {
    int most = Math.min(voters, voteWindow * voteWindow - 1);
    if (vote && voteMajority > most) {
      throw BadInputException.of(
          "vote-majority is %d, but only %d pixels vote. Lower it, or raise voters and vote-window.",
          voteMajority, most);
    }
  }

  /** With the numbers of Ye et al. */
  static VoteOptions standard(boolean vote) {
    return new VoteOptions(vote, 5, 11, 7);
  }

  /** Trains a method on the spectra, and adds the vote if that is on. */
  Training after(Supplier<Training> method, Training spectra) {
    if (!vote) {
      return method.get();
    }
    spectra.requireNeighbours("the vote", "Turn the vote off");
    return spectra
        .join(spectra, method.get())
        .then(new MultiVote(spectra.channels(), voteWindow, voters, voteMajority));
  }
}
