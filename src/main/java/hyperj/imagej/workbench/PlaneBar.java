package hyperj.imagej.workbench;

import hyperj.cube.Planes;
import hyperj.imagej.dialog.SwingParts;
import hyperj.workbench.Workbench;
import hyperj.workbench.images.ImagePlane;
import hyperj.workbench.images.WorkImage;
import javax.swing.JLabel;
import javax.swing.JPanel;

/** Under the image: the Z and T sliders of a series, and what is under the pointer. */
final class PlaneBar {
  private final Workbench bench;
  private final LabelledSlider slice = slider("Slice (Z)", "Keys: comma and full stop");
  private final LabelledSlider frame = slider("Frame (T)", "Keys: < and >");
  private final JLabel pointer = SwingParts.label(" ");
  private final JPanel panel;

  PlaneBar(Workbench bench) {
    this.bench = bench;
    pointer.setName("pointer");
    panel = Widgets.column(2, slice.component(), frame.component(), pointer);
  }

  private LabelledSlider slider(String name, String keys) {
    LabelledSlider slider = new LabelledSlider(name, keys, 1, 1, 1, String::valueOf);
    slider.onChange(this::moved);
    return slider;
  }

  private void moved() {
    WorkImage image = bench.images().current();
    int index = image.series().planes().indexOf(slice.value(), frame.value());
    bench.images().show(new ImagePlane(image, index));
  }

  JPanel component() {
    return panel;
  }

  void step(int slices, int frames) {
    slice.set(slice.value() + slices);
    frame.set(frame.value() + frames);
  }

  void say(String underPointer) {
    pointer.setText(underPointer.isEmpty() ? " " : underPointer);
  }

  void refresh() {
    Planes planes = bench.images().current().series().planes();
    int index = bench.images().shown().index();
    follow(slice, planes.slice(index), planes.slices());
    follow(frame, planes.frame(index), planes.frames());
  }

  private static void follow(LabelledSlider slider, int place, int count) {
    slider.reach(count, at -> at + "/" + count);
    slider.follow(place);
    slider.component().setVisible(count > 1);
  }
}
