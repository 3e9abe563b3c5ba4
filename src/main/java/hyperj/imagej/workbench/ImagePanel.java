package hyperj.imagej.workbench;

import hyperj.imagej.convert.CurrentImage;
import hyperj.imagej.roi.RoiLabels;
import hyperj.workbench.ImageChanges;
import hyperj.workbench.Workbench;
import hyperj.workbench.images.ImageFile;
import hyperj.workbench.images.ImageSource;
import hyperj.workbench.images.WorkImage;
import hyperj.workbench.jobs.WorkbenchObserver;
import hyperj.workbench.project.ImageSearch;
import ij.ImagePlus;
import ij.WindowManager;
import java.awt.BorderLayout;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;

/** The list of images, with the labelled pixels of each. */
final class ImagePanel {
  private static final int MOST_ROWS = 5;

  private final Workbench bench;
  private final LinkedWindows windows;
  private final ChoiceList<WorkImage> list;
  private final JButton remove;
  private final JButton find;
  private final JPanel panel;

  ImagePanel(Workbench bench, LinkedWindows windows) {
    this.bench = bench;
    this.windows = windows;
    list =
        new ChoiceList<>(
            image -> ChoiceList.Row.plain(image.source().name(), amount(image)),
            image -> bench.images().show(image.shown()),
            this::find);
    list.component().setName("images");
    remove = Widgets.button("Remove", "Takes the shown image off the list.", this::remove);
    find = Widgets.button("Find...", "Asks where the missing image is now.", this::find);
    JButton add =
        Widgets.menuButton("Add", "Adds open images or files, which share the model.", this::menu);
    JPanel body = new JPanel(new BorderLayout(0, Widgets.GAP / 2));
    body.add(list.component(), BorderLayout.CENTER);
    body.add(Widgets.stretched(Widgets.row(add, remove), find), BorderLayout.SOUTH);
    panel = Widgets.section("Images", body);
  }

  private String amount(WorkImage image) {
    return image.source().missing() ? "missing" : Widgets.pixels(bench.sheet().count(image));
  }

  JPanel component() {
    return panel;
  }

  private void menu(JPopupMenu menu) {
    menu.add(Widgets.item("Files...", true, this::addFiles));
    List<ImagePlus> open =
        Stream.ofNullable(WindowManager.getIDList())
            .flatMapToInt(Arrays::stream)
            .mapToObj(WindowManager::getImage)
            .filter(image -> image != null && CurrentImage.isOriginal(image))
            .filter(image -> WorkbenchWindow.of(image).isEmpty())
            .toList();
    menu.add(Widgets.item("All open images", !open.isEmpty(), () -> open.forEach(this::add)));
    if (!open.isEmpty()) {
      menu.addSeparator();
    }
    open.forEach(image -> menu.add(Widgets.item(image.getTitle(), true, () -> add(image))));
  }

  private void addFiles() {
    Widgets.files(panel, "Add Images").cubes(true).forEach(file -> add(ImageFile.at(file)));
  }

  private void add(ImageFile file) {
    if (bench.images().all().stream().anyMatch(image -> file.equals(image.source().file()))) {
      bench.activity().say(file.path() + " is in the list already.");
    } else {
      bench
          .changes()
          .add(
              task -> new ImageChanges.NewImage(ImageOpening.of(file, task), List.of()),
              image -> {});
    }
  }

  /** The ROI Manager's ROIs belong to no image, so only those in its overlay come with it. */
  private void add(ImagePlus window) {
    bench
        .changes()
        .add(
            task -> {
              ImageSource source =
                  ImageOpening.of(window, ImageOpening.askBands(window, task), task);
              return new ImageChanges.NewImage(
                  source, RoiLabels.ofOverlay(window, source.series(), task).orElse(List.of()));
            },
            image -> {
              windows.link(image, window);
              bench.activity().changed(WorkbenchObserver.Aspect.IMAGES);
            });
  }

  private void remove() {
    WorkImage image = bench.images().current();
    String question =
        "Remove " + image.source().name() + " with its labels? That cannot be undone.";
    if (!bench.sheet().hasLabels(image) || Widgets.ask(panel, question, "Remove", "Cancel") == 0) {
      bench.changes().remove(image);
    }
  }

  private void find() {
    WorkImage image = bench.images().current();
    if (image.source().missing()) {
      bench
          .changes()
          .replace(
              image, (absent, task) -> new ImageSearch(ImageOpening::whereIs, task).open(absent));
    }
  }

  /** Shows the image that is so many further down the list, if there is one. */
  void step(int by) {
    List<WorkImage> all = bench.images().all();
    int index = all.indexOf(bench.images().current()) + by;
    if (index >= 0 && index < all.size()) {
      bench.images().show(all.get(index).shown());
    }
  }

  void refresh() {
    List<WorkImage> all = bench.images().all();
    list.show(all, bench.images().current());
    list.setRows(Math.min(MOST_ROWS, all.size()));
    remove.setEnabled(all.size() > 1);
    find.setVisible(bench.images().current().source().missing());
  }
}
