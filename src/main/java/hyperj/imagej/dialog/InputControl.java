package hyperj.imagej.dialog;

import hyperj.command.framework.Input;
import hyperj.command.framework.Style;
import hyperj.cube.Hyperstack;
import hyperj.method.Methods;
import hyperj.options.ValueType;
import java.awt.GridLayout;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JTextField;

/** The widget in which the user gives one input. */
interface InputControl {
  JComponent component();

  /** As they would be typed. */
  List<String> values();

  default String help(Input input) {
    return input.help();
  }

  default void onChange(Runnable listener) {}

  /** Starts with the offered values or, where there are none, the default. */
  static InputControl of(Input input, List<String> offered) {
    String value = offered.isEmpty() ? input.initial() : offered.get(0);
    if (input.is(Style.METHODS)) {
      return Checklist.of(descriptions(input), List.of(value.split(",")));
    }
    if (input.is(Style.AXES)) {
      Map<String, String> words = new LinkedHashMap<>(Map.of("", input.help()));
      Hyperstack.Axis.USUAL.forEach(axis -> words.put(axis.word(), input.help()));
      Choice choice = Choice.of(words, "");
      choice.component().setEditable(true);
      choice.component().setSelectedItem(value);
      return choice;
    }
    if (input.is(Style.METHOD) || input.kind() == ValueType.Kind.CHOICE) {
      return Choice.of(descriptions(input), value);
    }
    return switch (input.kind()) {
      case FILE, FILES -> new FileControl(input, offered);
      case SWITCH -> new Switch(new JCheckBox(" ", value.equals("true")));
      default -> new Text(new JTextField(value, columns(input)));
    };
  }

  /** Wide where the text is the user's own, rather than a change to a short default. */
  private static int columns(Input input) {
    return input.kind() == ValueType.Kind.TEXT && input.initial().isEmpty() ? 18 : 10;
  }

  /** Each choice, with what there is to say about it. */
  private static Map<String, String> descriptions(Input input) {
    Map<String, String> descriptions = new LinkedHashMap<>();
    if (input.choices().isEmpty()) {
      Methods.all().forEach(method -> descriptions.put(method.name(), method.description()));
    }
    input.choices().forEach(choice -> descriptions.put(choice, input.help()));
    if (input.initial().isEmpty() && !input.required() && !input.is(Style.METHODS)) {
      descriptions.put("", input.help());
    }
    return descriptions;
  }

  /** A word or a number. */
  record Text(JTextField component) implements InputControl {
    @Override
    public List<String> values() {
      return List.of(component.getText().strip());
    }
  }

  /** On or off. */
  record Switch(JCheckBox component) implements InputControl {
    @Override
    public List<String> values() {
      return List.of(Boolean.toString(component.isSelected()));
    }
  }

  /** One of a list. */
  record Choice(JComboBox<String> component, Map<String, String> descriptions)
      implements InputControl {
    static Choice of(Map<String, String> descriptions, String chosen) {
      JComboBox<String> box = new JComboBox<>(descriptions.keySet().toArray(String[]::new));
      SwingParts.inPlainFont(box).setMaximumRowCount(20);
      box.setSelectedItem(chosen);
      return new Choice(box, descriptions);
    }

    @Override
    public List<String> values() {
      return List.of(String.valueOf(component.getSelectedItem()));
    }

    @Override
    public String help(Input input) {
      return descriptions.getOrDefault(values().get(0), input.help());
    }

    @Override
    public void onChange(Runnable listener) {
      component.addActionListener(event -> listener.run());
    }
  }

  /** Any of a list, as one value with commas. */
  record Checklist(JPanel component, List<JCheckBox> boxes) implements InputControl {
    static Checklist of(Map<String, String> descriptions, List<String> chosen) {
      Checklist list = new Checklist(new JPanel(new GridLayout(0, 3, 8, 0)), new ArrayList<>());
      descriptions.forEach(
          (name, description) -> {
            JCheckBox box = SwingParts.inPlainFont(new JCheckBox(name, chosen.contains(name)));
            box.setToolTipText(description);
            list.boxes.add(box);
            list.component.add(box);
          });
      return list;
    }

    @Override
    public List<String> values() {
      return List.of(
          boxes.stream()
              .filter(JCheckBox::isSelected)
              .map(JCheckBox::getText)
              .collect(Collectors.joining(",")));
    }

    @Override
    public void onChange(Runnable listener) {
      boxes.forEach(box -> box.addActionListener(event -> listener.run()));
    }
  }
}
