package hyperj.cli.install;

/** Where an ImageJ keeps jars. Paths are from its folder, with forward slashes. */
enum JarLayout {
  FIJI,
  /** Plain ImageJ, which loads the jars in {@code plugins} and in the folders directly in it. */
  IMAGEJ;

  static String pluginPath(Jar plugin) {
    return "plugins/" + plugin.name().file();
  }

  String libraryPath(Jar library) {
    String platform = library.name().fijiPlatform();
    String folder =
        this == IMAGEJ ? "plugins/jars" : platform.isEmpty() ? "jars" : "jars/" + platform;
    return folder + "/" + library.name().file();
  }
}
