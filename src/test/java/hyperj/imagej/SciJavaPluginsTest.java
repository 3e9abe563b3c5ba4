package hyperj.imagej;

import static org.assertj.core.api.Assertions.assertThat;

import hyperj.cli.Run;
import hyperj.command.framework.Declaration;
import hyperj.command.framework.DeclaredDefaults;
import ij.ImagePlus;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.scijava.Context;
import org.scijava.command.CommandInfo;
import org.scijava.command.CommandService;
import org.scijava.io.IOPlugin;
import org.scijava.plugin.DefaultPluginFinder;
import org.scijava.plugin.PluginInfo;
import org.scijava.plugin.PluginService;

/** What Fiji finds of HyperJ through SciJava. */
class SciJavaPluginsTest {
  @TempDir Path folder;

  @Test
  void theSearchBarListsNoCommandBesideItsMenuEntry() {
    try (Context context = new Context(CommandService.class)) {
      assertThat(context.service(CommandService.class).getCommands())
          .filteredOn(command -> command.getClassName().startsWith("hyperj."))
          .hasSameSizeAs(Declaration.all())
          .noneMatch(CommandInfo::isVisible);
    }
  }

  @Test
  void aJavaThatCannotLoadHyperJListsNothingThatRunsForOtherPlugins() {
    ClassLoader tooOld =
        new ClassLoader(getClass().getClassLoader()) {
          @Override
          protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
            if (name.startsWith("hyperj.")) {
              throw new UnsupportedClassVersionError(name);
            }
            return super.loadClass(name, resolve);
          }
        };
    List<PluginInfo<?>> found = new ArrayList<>();

    Map<String, Throwable> failed = new DefaultPluginFinder(tooOld).findPlugins(found);

    assertThat(found).isNotEmpty().noneMatch(plugin -> plugin.getClassName().startsWith("hyperj."));
    assertThat(failed).containsKeys(HeaderOpener.class.getName(), DeclaredDefaults.class.getName());
  }

  @Test
  void anEagerOpenerTakesEnviHeadersAndLeavesThoseOfAnalyze() throws IOException {
    Path analyze =
        Files.write(folder.resolve("brain.hdr"), ByteBuffer.allocate(348).putInt(348).array());
    Files.write(folder.resolve("brain.img"), new byte[64]);
    try (Context context = new Context(PluginService.class)) {
      PluginService plugins = context.service(PluginService.class);
      IOPlugin<?> opener =
          plugins.getPluginsOfType(IOPlugin.class).stream()
              .filter(plugin -> plugin.is("eager"))
              .map(plugin -> (IOPlugin<?>) plugins.createInstance(plugin))
              .findAny()
              .orElseThrow();

      assertThat(opener.supportsOpen(Run.CUBE.toString())).isTrue();
      assertThat(opener.supportsOpen(analyze.toString())).isFalse();
      assertThat(opener.supportsOpen(folder.resolve("absent.hdr").toString())).isFalse();
      assertThat(((ImagePlus) opener.open(Run.CUBE.toString())).getStackSize()).isEqualTo(60);
    }
  }
}
