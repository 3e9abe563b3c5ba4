package hyperj.imagej.dialog;

import hyperj.command.framework.Arguments;
import hyperj.command.framework.Declaration;
import hyperj.command.framework.Input;
import hyperj.command.framework.Invocation;
import hyperj.command.framework.Style;
import hyperj.command.framework.Syntax;
import hyperj.task.BadInputException;
import ij.IJ;
import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.FontMetrics;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.Box;
import javax.swing.JButton;
import javax.swing.JDialog;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTabbedPane;
import javax.swing.JTextArea;
import org.jspecify.annotations.Nullable;

/** The dialog of any command: a tab for each group of its inputs, and one for its method's. */
public final class CommandDialog {
  private static final Color REFUSAL = new Color(0xC62828);
  private static final int GAP = 12;

  private final Declaration command;
  private final JDialog dialog;
  private final JTabbedPane tabs = new JTabbedPane();
  private final JTextArea hint = SwingParts.hint("", 20);
  private final List<InputForm> forms = new ArrayList<>();
  private InputForm methodOptions;
  private @Nullable Arguments accepted;

  private CommandDialog(Declaration command, Arguments offered) {
    this.command = command;
    dialog = new JDialog(IJ.getInstance(), command.title(), true);
    Map<String, List<Input>> groups = new LinkedHashMap<>(Map.of("", new ArrayList<>()));
    for (Input input : command.inputs()) {
      groups.computeIfAbsent(input.group(), group -> new ArrayList<>()).add(input);
    }
    groups.forEach(
        (group, inputs) -> {
          InputForm form = new InputForm(inputs, offered, this::explain);
          forms.add(form);
          tabs.addTab(group.isEmpty() ? "Main" : group, form.component());
        });
    methodOptions = new InputForm(optionsOfMethods(), offered, this::explain);
    if (command.inputs().stream().anyMatch(Input::namesMethods)) {
      tabs.insertTab("Method options", null, methodOptions.component(), null, 1);
      forms.forEach(form -> form.onMethodChange(this::replaceMethodOptions));
    }
    layOut();
  }

  /** Shows the dialog and waits. Empty if it was cancelled. */
  public static Optional<Arguments> ask(Declaration command, Arguments offered) {
    return SwingParts.await(() -> new CommandDialog(command, offered).show());
  }

  private Optional<Arguments> show() {
    dialog.setVisible(true);
    return Optional.ofNullable(accepted);
  }

  private void layOut() {
    hint.setBorder(BorderFactory.createEmptyBorder(0, 2, 0, 2));
    hint.setFont(SwingParts.plainFont());
    JPanel bottom = new JPanel(new BorderLayout(0, GAP / 2));
    bottom.add(hint, BorderLayout.CENTER);
    bottom.add(buttons(), BorderLayout.SOUTH);
    JPanel content = new JPanel(new BorderLayout(0, GAP));
    content.setBorder(BorderFactory.createEmptyBorder(GAP, GAP, GAP, GAP));
    content.add(SwingParts.label(command.description()), BorderLayout.NORTH);
    content.add(tabs, BorderLayout.CENTER);
    content.add(bottom, BorderLayout.SOUTH);
    SwingParts.onEscape(content, dialog::dispose);
    dialog.setContentPane(content);
    dialog.setDefaultCloseOperation(JDialog.DISPOSE_ON_CLOSE);
    tabs.setFont(hint.getFont());
    // Wide enough for one row of tabs.
    FontMetrics metrics = tabs.getFontMetrics(tabs.getFont());
    int titles =
        IntStream.range(0, tabs.getTabCount())
            .map(tab -> metrics.stringWidth(tabs.getTitleAt(tab)) + 3 * GAP)
            .sum();
    bottom.add(Box.createHorizontalStrut(titles), BorderLayout.NORTH);
    dialog.pack();
    dialog.setLocationRelativeTo(null);
    SwingParts.keepOnScreen(dialog);
    forms.get(0).focus();
  }

  private Box buttons() {
    JButton help = new JButton("Help");
    help.addActionListener(event -> ManualWindow.show(dialog, command.helpPage()));
    JButton cancel = new JButton("Cancel");
    cancel.addActionListener(event -> dialog.dispose());
    JButton ok = new JButton("OK");
    ok.addActionListener(event -> accept());
    ok.setPreferredSize(cancel.getPreferredSize());
    dialog.getRootPane().setDefaultButton(ok);
    Box row = Box.createHorizontalBox();
    row.add(help);
    row.add(Box.createHorizontalGlue());
    row.add(IJ.isMacOSX() ? cancel : ok);
    row.add(Box.createHorizontalStrut(GAP / 2));
    row.add(IJ.isMacOSX() ? ok : cancel);
    return row;
  }

  private Arguments ownArguments() {
    return forms.stream().map(InputForm::arguments).reduce(Arguments.none(), Arguments::and);
  }

  /** Those of all chosen methods. One whose default differs between them starts empty. */
  private List<Input> optionsOfMethods() {
    Map<String, Input> options = new LinkedHashMap<>();
    for (String method : command.methods(ownArguments())) {
      for (Input option : command.optionsOf(method)) {
        options.merge(option.key(), option, Input::sharedWith);
      }
    }
    command.inputs().forEach(own -> options.remove(own.key()));
    return List.copyOf(options.values());
  }

  private void replaceMethodOptions() {
    methodOptions = new InputForm(optionsOfMethods(), Arguments.none(), this::explain);
    tabs.setComponentAt(1, methodOptions.component());
    Dimension wanted = dialog.getPreferredSize();
    dialog.setSize(
        Math.max(dialog.getWidth(), wanted.width), Math.max(dialog.getHeight(), wanted.height));
    SwingParts.keepOnScreen(dialog);
  }

  private void explain(String text) {
    hint.setForeground(new JLabel().getForeground());
    hint.setText(text);
  }

  private void accept() {
    Arguments arguments = ownArguments().and(methodOptions.arguments());
    try {
      new Invocation(command, arguments, Syntax.MACRO).requireInputs(Input::hasWindow);
    } catch (BadInputException e) {
      hint.setForeground(REFUSAL);
      hint.setText(withLabels(String.valueOf(e.getMessage())));
      return;
    }
    if (mayReplaceFiles(arguments)) {
      accepted = arguments;
      dialog.dispose();
    }
  }

  /** A refusal starts with the input's key, which the dialog does not show. */
  private String withLabels(String refusal) {
    String[] words = refusal.split(" ", 2);
    return Stream.concat(command.inputs().stream(), optionsOfMethods().stream())
        .filter(input -> Syntax.MACRO.spell(input.key()).equals(words[0]))
        .findAny()
        .map(input -> "'" + input.label() + "' " + words[1])
        .orElse(refusal);
  }

  /** Asked at the end, since a path may have been offered or typed. */
  private boolean mayReplaceFiles(Arguments arguments) {
    List<String> outputs = command.given(arguments, input -> input.is(Style.SAVE));
    return new FileQuestions(dialog, dialog.getTitle()).mayReplace(outputs);
  }
}
