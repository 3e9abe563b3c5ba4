package hyperj.cli.install;

import ij.IJ;
import java.awt.Component;
import java.awt.Container;
import java.awt.Dialog;
import java.awt.EventQueue;
import java.awt.Window;
import java.util.stream.Stream;
import javax.swing.JComboBox;

/** What a macro calls inside an installed ImageJ, in whose plugins this class is put. */
public final class DialogProbe {
  private DialogProbe() {}

  /** Chooses a method in the training dialog, and prints the names of the dialog's controls. */
  public static void chooseMethod(String method) throws Exception {
    IJ.doCommand("Train Spectral Classifier...");
    while (controls().noneMatch(control -> "method".equals(control.getName()))) {
      Thread.sleep(20);
    }
    EventQueue.invokeAndWait(
        () -> {
          for (Component control : controls().toList()) {
            if (control instanceof JComboBox<?> choice && "method".equals(choice.getName())) {
              choice.setSelectedItem(method);
              System.out.println("Chosen: " + choice.getSelectedItem());
            }
          }
          controls().forEach(control -> System.out.println("Control: " + control.getName()));
        });
  }

  /** Unlike ImageJ's Quit, it asks nothing. */
  public static void exit() {
    System.exit(0);
  }

  private static Stream<Component> controls() {
    return Stream.of(Window.getWindows())
        .filter(window -> window instanceof Dialog && window.isShowing())
        .flatMap(DialogProbe::parts);
  }

  private static Stream<Component> parts(Component whole) {
    return whole instanceof Container container
        ? Stream.concat(
            Stream.of(whole), Stream.of(container.getComponents()).flatMap(DialogProbe::parts))
        : Stream.of(whole);
  }
}
