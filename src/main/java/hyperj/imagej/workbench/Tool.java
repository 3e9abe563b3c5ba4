package hyperj.imagej.workbench;

/** What a click on the image does. The first letter of its label is its key. */
enum Tool {
  BRUSH("Brush", "Paints the chosen class; with Shift it erases."),
  ERASER("Eraser", "Removes labels."),
  WAND("Wand", "Labels the region around a click whose spectra are alike; with Shift it erases."),
  SELECT("Select", "Uses the tool that is chosen in ImageJ's toolbar."),
  CLUSTERS("Clusters", "Shows k-means clusters; a click gives one the chosen class.");

  private final String label;
  private final String help;

  Tool(String label, String help) {
    this.label = label;
    this.help = help;
  }

  String label() {
    return label;
  }

  String help() {
    return help + " Key: " + key();
  }

  char key() {
    return label.charAt(0);
  }

  boolean hasBrush() {
    return this == BRUSH || this == ERASER;
  }
}
