package hyperj.io.labels;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import hyperj.RealData;
import hyperj.cube.Scene;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SpectralLibraryTest extends LabelFixture {
  private static List<String> names(Scene scene) {
    return names(scene.labels());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "class,450,550.5,650\nleaf,0.1,0.4,0.2\nleaf,0.1,0.5,NA\nsoil,0.3,0.3,0.3\n",
        "My library\n\nid;Name;450 nm;550,5 nm;650 nm\n1;leaf 1;0,1;0,4;0,2\n2;leaf 2;0,1;0,5;\n3;soil;0,3;0,3;0,3\n",
        "\"\",\"X450\",\"X550.5\",\"X650\",\"lat\",\"lon\",\"class\"\n1,.1,.4,.2,5,5,leaf\n2,.1,.5,NA,5,5,leaf\n3,.3,.3,.3,5,5,soil\n",
        "wavelength,leaf,leaf.1,soil\n450,0.1,0.1,0.3\n550.5,0.4,0.5,0.3\n650,0.2,,0.3\n",
        "Field spectra;;;\nWellenlänge (µm);leaf;leaf;soil\n0,45;0,1;0,1;0,3\n0,5505;0,4;0,5;0,3\n0,65;0,2;-1,23E+34;0,3\n",
        "leaf,leaf,soil,Wavelength,note\n-,-,-,nm,\n0.1,0.1,0.3,450,ok\n0.4,0.5,0.3,550.5,ok\n0.2,,0.3,650,ok\n",
        "class,450,550.5,650\nleaf,0.1,0.4,0.2\nleaf,0.1,0.5,\nsoil,0.3,0.3,0.3\nTotal,0.5,1.2,0.5\n",
        "kind,site,450,550.5,650\nd,d,c,c,c\nclass,meta,,,\nleaf,a,0.1,0.4,0.2\nleaf,b,0.1,0.5,?\nsoil,b,0.3,0.3,0.3\n",
        "450\t500\t550.5\t650\tkind\ncontinuous\tcontinuous\tcontinuous\tcontinuous\tleaf soil\n\tignore\t\t\tclass\n0.1\t9\t0.4\t0.2\tleaf\n0.1\t9\t0.5\t?\tleaf\n0.3\t9\t0.3\t0.3\tsoil\n",
        "kind,450,550.5,650\nd,c,c,c\n,,,\nleaf,0.1,0.4,0.2\nleaf,0.1,0.5,?\nsoil,0.3,0.3,0.3\n",
        "md#site,c#450,c#550.5,c#650,cd#kind\na,0.1,0.4,0.2,leaf\nb,0.1,0.5,?,leaf\nb,0.3,0.3,0.3,soil\n",
        "m D#site,C D#Kind,C#450,C#550.5,C#650\na,leaf,0.1,0.4,0.2\nb,leaf,0.1,0.5,?\nb,soil,0.3,0.3,0.3\n",
        "MD#SITE,CD#KIND,C#450,C#550.5,C#650\na,leaf,0.1,0.4,0.2\nb,leaf,0.1,0.5,?\nb,soil,0.3,0.3,0.3\n",
        "mD#site,cD#kind,C#450,C#550.5,C#650\na,leaf,0.1,0.4,0.2\nb,leaf,0.1,0.5,?\nb,soil,0.3,0.3,0.3\n",
        ",wavelength,leaf_1,leaf_2,soil\n0,450,0.1,0.1,0.3\n1,550.5,0.4,0.5,0.3\n2,650,0.2,nan,0.3\n"
      })
  void spectraAreReadFromRowsOrColumns(String text) {
    Scene library = read(text, PLAIN, null);
    assertThat(library.spatial()).isFalse();
    assertThat(points(library.labels())).containsExactly("leaf 0,0", "leaf 0,1", "soil 0,2");
    assertThat(library.cube().read(library.cube().bounds()))
        .containsExactly(0.1f, 0.4f, 0.2f, 0.1f, 0.5f, Float.NaN, 0.3f, 0.3f, 0.3f);
    assertThat(library.cube().metadata().wavelengths().nanometres().orElseThrow())
        .containsExactly(new double[] {450, 550.5, 650}, within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        ",450,490,530,570\n,0.7,0.5,0.5,0.4\n,0.2,0.3,0.4,0.5\n",
        "class,450,490,530,570\n,0.7,0.5,0.5,0.4\n,0.2,0.3,0.4,0.5\n",
        "450,0.7,0.2\n490,0.5,0.3\n530,0.5,0.4\n570,0.4,0.5\n"
      })
  void spectraWithoutClassesAreRefusedForThat(String text) {
    assertThatThrownBy(() -> read(text, PLAIN, null))
        .hasMessageContaining("column named class")
        .hasMessageNotContaining("need wavelengths");
  }

  @Test
  void numberedBandsHaveNoWavelengths() {
    Scene library = read("label,b1,b2\n4,10,20\n4,11,21\n7,30,40\n", PLAIN, null);
    assertThat(library.labels().numbers()).containsExactly(4, 4, 7);
    assertThat(library.cube().metadata().wavelengths()).isNull();
    assertThat(library.cube().bands()).isEqualTo(2);
  }

  @Test
  void anEnMapBoxLibraryTakesItsClassesFromTheTableBesideIt() {
    Path file = RealData.file("formats/envi_sli/enmapbox/library_berlin.sli");
    assertThat(names(LabelFiles.read(file, PLAIN, null, heard.task())))
        .containsExactly("impervious", "soil", "vegetation", "water");
    assertThat(heard.notes).singleElement().asString().contains("'level_1'", "level_3");
    Scene fine = LabelFiles.read(file, PLAIN, "level_3", heard.task());
    assertThat(names(fine))
        .containsExactly("low vegetation", "pavement", "roof", "soil", "tree", "water");
    assertThat(fine.labels().size()).isEqualTo(75);
    assertThat(fine.cube().bands()).isEqualTo(177);
  }

  @Test
  void theUsgsLibraryIsGroupedByMineral() {
    Scene library =
        LabelFiles.read(
            RealData.file("formats/envi_sli/usgs_pycoal/s06av95a_envi.hdr"),
            PLAIN,
            null,
            heard.task());
    assertThat(library.labels().size()).isEqualTo(1365);
    assertThat(names(library)).contains("Actinolite", "Alunite").hasSizeLessThan(1000);
  }

  @Test
  void headingsThatAreNotUnderstoodAreNotPassedOverInSilence() {
    read(
        "class,R@450,R@550\nbark,0.1,0.2\nleaf,0.1,0.4\nsoil,0.3,0.3\nsoil,0.3,0.4\n", PLAIN, null);
    assertThat(heard.warnings)
        .anyMatch(text -> text.startsWith("Line 1 of labels.txt was left out"));
  }
}
