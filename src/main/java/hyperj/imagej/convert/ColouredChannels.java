package hyperj.imagej.convert;

import hyperj.render.Composite;
import ij.CompositeImage;
import ij.IJ;
import ij.ImagePlus;
import ij.process.LUT;
import java.awt.Color;
import java.util.List;

/** Makes a composite hyperstack of an image whose channels are the amounts of materials. */
final class ColouredChannels {
  private ColouredChannels() {}

  /**
   * Each channel goes from black at 0 to its colour. ImageJ lays up to eight over each other, and
   * shows more one at a time.
   *
   * @param colours 0xRRGGBB for each channel. With fewer than two, the image stays as it is.
   */
  static ImagePlus of(ImagePlus image, List<Integer> colours) {
    if (colours.size() < 2) {
      return image;
    }
    if (image.getNChannels() != colours.size()) {
      image.setDimensions(colours.size(), 1, 1);
    }
    CompositeImage composite =
        new CompositeImage(
            image, colours.size() <= CompositeImage.MAX_CHANNELS ? IJ.COMPOSITE : IJ.COLOR);
    LUT[] tables = new LUT[colours.size()];
    for (int channel = 0; channel < tables.length; channel++) {
      int index = image.getStackIndex(channel + 1, image.getZ(), image.getT());
      tables[channel] = LUT.createLutFromColor(new Color(colours.get(channel)));
      tables[channel].min = 0;
      tables[channel].max = Composite.top((float[]) image.getStack().getPixels(index));
    }
    composite.setLuts(tables);
    composite.setOpenAsHyperStack(true);
    composite.setPosition(1, image.getZ(), image.getT());
    ImageOrigin.of(image).attachTo(composite);
    return composite;
  }
}
