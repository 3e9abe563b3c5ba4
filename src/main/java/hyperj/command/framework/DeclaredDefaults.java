package hyperj.command.framework;

import org.scijava.Priority;
import org.scijava.module.Module;
import org.scijava.module.ModuleItem;
import org.scijava.module.process.AbstractPreprocessorPlugin;
import org.scijava.module.process.PreprocessorPlugin;
import org.scijava.plugin.Plugin;

/**
 * Keeps what a script leaves out at its default. SciJava would fill it in from the previous run,
 * and so repeat that run's seed and overwrite its optional outputs.
 */
@Plugin(type = PreprocessorPlugin.class, priority = Priority.HIGH)
public final class DeclaredDefaults extends AbstractPreprocessorPlugin {
  @Override
  public void process(Module module) {
    if (module.getDelegateObject() instanceof Operation) {
      for (ModuleItem<?> input : module.getInfo().inputs()) {
        module.resolveInput(input.getName());
      }
    }
  }
}
