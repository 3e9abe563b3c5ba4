package hyperj.method;

import hyperj.model.Training;
import hyperj.stage.classifier.Nearest;
import org.scijava.plugin.Plugin;

/** The spectral angle mapper, with each class's mean spectrum as its reference. */
@Plugin(
    type = Method.class,
    name = "sam",
    description =
        "Spectral angle mapper: the class whose mean spectrum has the most similar shape.")
public final class SpectralAngle implements Method<SpectralAngle.Settings> {
  record Settings() {}

  @Override
  public Settings defaults() {
    return new Settings();
  }

  @Override
  public Training train(Training training, Settings options) {
    return training.then(Nearest.angle());
  }

  @Override
  public String citation() {
    return "F. A. Kruse et al. (1993). The spectral image processing system (SIPS): interactive"
        + " visualization and analysis of imaging spectrometer data. Remote Sensing of Environment 44, 145-163.";
  }
}
