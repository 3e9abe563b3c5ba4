package hyperj.imagej.workbench;

import hyperj.command.BandsCommand;
import hyperj.command.ObjectsCommand;
import hyperj.command.UnmixCommand;
import hyperj.command.framework.Declaration;
import java.util.List;

/**
 * A command that has a button in the window. It works on the shown image, with its labels or its
 * map.
 *
 * @param options the keys of the inputs that the user is asked for
 */
public record CommandButton(String label, Declaration command, String help, List<String> options) {
  static List<CommandButton> all() {
    return List.of(
        new CommandButton(
            "Unmix",
            Declaration.of(UnmixCommand.class),
            "Gives the amount of each class in every pixel, from the labels on the shown image.",
            List.of("amounts", "noise")),
        new CommandButton(
            "Objects",
            Declaration.of(ObjectsCommand.class),
            "Shows the map of the shown image, and measures each connected patch of a class.",
            List.of("min-size")),
        new CommandButton(
            "Bands",
            Declaration.of(BandsCommand.class),
            "Finds the few bands that tell the classes apart, from the labels on the shown image.",
            List.of("count")));
  }
}
