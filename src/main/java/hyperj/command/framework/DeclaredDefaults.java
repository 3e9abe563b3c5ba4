package hyperj.command.framework;

import java.io.File;
import net.imglib2.RandomAccessibleInterval;
import org.scijava.Priority;
import org.scijava.module.Module;
import org.scijava.module.ModuleItem;
import org.scijava.module.process.AbstractPreprocessorPlugin;
import org.scijava.plugin.Plugin;

/**
 * Leaves a script's inputs and outputs to the command. SciJava would fill in what was left out from
 * the previous run, and so repeat its seed and overwrite its files; give an optional number its
 * minimum; cancel without a word for a missing file; and open a window for each image.
 *
 * <p>Its plugin type is itself, so that on Java 8, which cannot load it, SciJava never lists it.
 */
@Plugin(type = DeclaredDefaults.class, priority = Priority.VERY_HIGH + 2)
public final class DeclaredDefaults extends AbstractPreprocessorPlugin {
  @Override
  public void process(Module module) {
    if (!(module.getDelegateObject() instanceof Operation)) {
      return;
    }
    for (ModuleItem<?> input : module.getInfo().inputs()) {
      if (input.isRequired() && input.getType() == File.class && input.getValue(module) == null) {
        // An empty name counts as none, for which the command has its own message.
        module.setInput(input.getName(), new File(""));
      }
      module.resolveInput(input.getName());
    }
    for (ModuleItem<?> output : module.getInfo().outputs()) {
      if (output.getType() == RandomAccessibleInterval.class) {
        module.resolveOutput(output.getName());
      }
    }
  }
}
