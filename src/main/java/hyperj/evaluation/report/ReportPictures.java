package hyperj.evaluation.report;

import hyperj.cube.Labels;
import hyperj.cube.Legend;
import hyperj.cube.MapClass;
import hyperj.evaluation.MapSample;
import hyperj.render.MapPicture;
import hyperj.render.Pictures;
import java.awt.image.BufferedImage;
import java.util.Base64;
import java.util.List;

/** The views and maps of the page, as pictures within it. */
final class ReportPictures {
  static final int BLUE = 0x1F5FA8;
  static final int RED = 0xC8321E;

  private static final MapClass RIGHT = new MapClass(1, "right", 0xC3C9D1);
  private static final MapClass WRONG = new MapClass(2, "wrong", RED);
  private static final MapClass TRAINING = new MapClass(3, "training", BLUE);

  private ReportPictures() {}

  static Html scene(Report.Picture scene, Legend legend) {
    Labels labels = scene.labels();
    BufferedImage view = scene.view();
    return Html.of(
        "<div class=\"maps\">%s%s</div>\n",
        view == null
            ? Html.NONE
            : figure(
                view,
                Html.of("%s, %,d x %,d pixels", scene.name(), labels.width(), labels.height())),
        figure(
            marks(labels, legend),
            Html.of("%s, %,d labelled pixels", labels.name(), labels.size())));
  }

  /** The reference, the map and its errors side by side; nothing if no picture was kept. */
  static Html maps(MapSample map, Legend legend, String caption) {
    BufferedImage predicted = map.picture();
    if (predicted == null) {
      return Html.NONE;
    }
    List<MapClass> kinds =
        map.split().training().size() > 0 ? List.of(RIGHT, WRONG, TRAINING) : List.of(RIGHT, WRONG);
    Html key = Html.each(kinds, kind -> Html.of("%s ", Html.swatch(kind)));
    return Html.of(
        "<div class=\"maps\">%s%s%s</div>\n",
        figure(marks(map.split().test(), legend), Html.of("Reference at the test pixels")),
        figure(predicted, Html.of("%s", caption)),
        figure(errors(map), Html.of("Errors: %s", key)));
  }

  private static BufferedImage marks(Labels labels, Legend legend) {
    MapPicture picture = new MapPicture(MapSample.downsampling(labels), legend);
    picture.add(labels, label -> labels.numbers()[label]);
    return picture.image();
  }

  private static BufferedImage errors(MapSample map) {
    Labels test = map.split().test();
    MapPicture picture =
        new MapPicture(MapSample.downsampling(test), new Legend(List.of(RIGHT, WRONG, TRAINING)));
    picture.add(
        test, label -> (map.predicted()[label] == test.numbers()[label] ? RIGHT : WRONG).number());
    picture.add(map.split().training(), label -> TRAINING.number());
    return picture.image();
  }

  static Html figure(BufferedImage image, Html caption) {
    return Html.of(
        "<figure style=\"--aspect:%.3f\"><img alt=\"\" src=\"data:image/png;base64,%s\"><figcaption>%s</figcaption></figure>",
        (double) image.getWidth() / image.getHeight(),
        Base64.getEncoder().encodeToString(Pictures.png(image)),
        caption);
  }
}
