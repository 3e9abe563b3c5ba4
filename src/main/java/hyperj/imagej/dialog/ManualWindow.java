package hyperj.imagej.dialog;

import ij.IJ;
import java.awt.Dimension;
import java.awt.EventQueue;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Window;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import javax.swing.ImageIcon;
import javax.swing.JDialog;
import javax.swing.JEditorPane;
import javax.swing.JScrollPane;
import javax.swing.event.HyperlinkEvent;
import javax.swing.text.html.HTMLDocument;
import javax.swing.text.html.HTMLEditorKit;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.Image;
import org.commonmark.node.Node;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.jspecify.annotations.Nullable;

/** A window on the pages of {@code docs/}, which are in the jar so that Help needs no network. */
public final class ManualWindow {
  public static final String TITLE = "HyperJ Manual";

  private static final String STYLE =
      """
      body { font-family: sans-serif; font-size: 13pt; color: #222222; background: #ffffff; margin: 14px; }
      h1 { font-size: 22pt; } h2 { font-size: 17pt; margin-top: 18px; } h3 { font-size: 14pt; }
      p { margin-top: 4px; margin-bottom: 6px; }
      code, pre { font-family: monospaced; font-size: 12pt; }
      pre { background: #f3f4f6; padding: 6px; }
      th { text-align: left; background: #e8eaee; }
      td { border-bottom: 1px solid #dddddd; }
      """;

  private static final Dimension SIZE = new Dimension(860, 620);

  /** Leaves room for margins, a list's indent and the scroll bar. */
  private static final int WIDEST_PICTURE = SIZE.width - 100;

  private final JEditorPane view =
      new JEditorPane() {
        private static final long serialVersionUID = 1;

        @Override
        protected void paintComponent(Graphics graphics) {
          ((Graphics2D) graphics)
              .setRenderingHint(
                  RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BICUBIC);
          super.paintComponent(graphics);
        }
      };

  private ManualWindow() {
    HTMLEditorKit kit = new HTMLEditorKit();
    view.setEditorKit(kit);
    view.setEditable(false);
    view.addHyperlinkListener(
        event -> {
          if (event.getEventType() == HyperlinkEvent.EventType.ACTIVATED) {
            follow(event);
          }
        });
  }

  /**
   * Opens a page in a new window.
   *
   * @param page its path under {@code docs/}, with {@code #heading} to start further down
   */
  public static void show(@Nullable Window owner, String page) {
    ManualWindow manual = new ManualWindow();
    JDialog window = new JDialog(owner, TITLE);
    JScrollPane scroller = new JScrollPane(manual.view);
    scroller.setPreferredSize(SIZE);
    window.add(scroller);
    SwingParts.onEscape(scroller, window::dispose);
    window.setDefaultCloseOperation(JDialog.DISPOSE_ON_CLOSE);
    window.pack();
    window.setLocationRelativeTo(owner);
    SwingParts.keepOnScreen(window);
    window.setVisible(true);
    manual.open(page);
  }

  private void follow(HyperlinkEvent link) {
    String target = link.getDescription();
    if (target.startsWith("#")) {
      view.scrollToReference(target.substring(1));
    } else if (target.startsWith("http")) {
      IJ.runPlugIn("ij.plugin.BrowserLauncher", target);
    } else if (target.matches("[\\w-]+\\.md(#.*)?")) {
      open(target);
    }
  }

  private void open(String page) {
    String[] parts = page.split("#", 2);
    URL url = ManualWindow.class.getResource("/docs/" + parts[0]);
    if (url == null) {
      view.setText("This copy of HyperJ has no page docs/" + parts[0] + ".");
      return;
    }
    try (InputStream in = url.openStream()) {
      HTMLDocument document = (HTMLDocument) view.getEditorKit().createDefaultDocument();
      document.getStyleSheet().addRule(STYLE);
      document.setBase(url);
      view.setDocument(document);
      view.setText(html(new String(in.readAllBytes(), StandardCharsets.UTF_8)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    view.setCaretPosition(0);
    if (parts.length > 1) {
      EventQueue.invokeLater(() -> view.scrollToReference(parts[1]));
    }
  }

  /** Swing scrolls only to named anchors, so each heading gets the one that GitHub gives it. */
  static String html(String markdown) {
    List<Extension> tables = List.of(TablesExtension.create());
    String html =
        HtmlRenderer.builder()
            .extensions(tables)
            .attributeProviderFactory(context -> ManualWindow::fitPicture)
            .build()
            .render(Parser.builder().extensions(tables).build().parse(markdown));
    return Pattern.compile("(<h\\d>)(.*?)(</h\\d>)")
        .matcher(html)
        .replaceAll(heading -> "$1<a name=\"" + anchor(heading.group(2)) + "\">$2</a>$3");
  }

  /** Swing has no max-width, and would cut a wide picture off. */
  private static void fitPicture(Node node, String tag, Map<String, String> attributes) {
    if (!(node instanceof Image link)) {
      return;
    }
    URL url = ManualWindow.class.getResource("/docs/" + link.getDestination());
    if (url == null) {
      return;
    }
    ImageIcon picture = new ImageIcon(url);
    if (picture.getIconWidth() > WIDEST_PICTURE) {
      attributes.put("width", String.valueOf(WIDEST_PICTURE));
      attributes.put(
          "height",
          String.valueOf(picture.getIconHeight() * WIDEST_PICTURE / picture.getIconWidth()));
    }
  }

  private static String anchor(String heading) {
    return heading.toLowerCase(Locale.ROOT).replaceAll("<.*?>|[^\\w -]", "").replace(' ', '-');
  }
}
