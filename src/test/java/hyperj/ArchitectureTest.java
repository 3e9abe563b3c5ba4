package hyperj;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import hyperj.model.Stage;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Properties;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final List<List<String>> ROWS =
      List.of(
          List.of("imagej", "cli", "spark"),
          List.of("command"),
          List.of("workbench", "batch"),
          List.of("live", "pipeline", "bands"),
          List.of("evaluation", "measure", "render"),
          List.of("method"),
          List.of("stage"),
          List.of("model", "io", "nn"),
          List.of("cube", "labels", "math", "options", "task"));

  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_JARS)
          .withImportOption(
              location -> !location.contains("/test/") && !location.contains("/test-classes/"))
          .importPackages("hyperj");

  private static String[] packagesOf(List<List<String>> rows) {
    return rows.stream()
        .flatMap(List::stream)
        .map(name -> "hyperj." + name + "..")
        .toArray(String[]::new);
  }

  @Test
  void noPackageImportsFromARowAboveIt() {
    for (int row = 1; row < ROWS.size(); row++) {
      noClasses()
          .that()
          .resideInAnyPackage(packagesOf(ROWS.subList(row, ROWS.size())))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(packagesOf(ROWS.subList(0, row)))
          .check(CLASSES);
    }
  }

  @Test
  void everyPackageHasARow() {
    noClasses()
        .should()
        .resideOutsideOfPackages(
            Stream.concat(Stream.of("hyperj"), Stream.of(packagesOf(ROWS))).toArray(String[]::new))
        .check(CLASSES);
  }

  @Test
  void packagesOfOneRowFormNoCycle() {
    slices().matching("hyperj.(*)..").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void onlyTheImageJFrontEndKnowsImageJAndSwing() {
    noClasses()
        .that()
        .resideOutsideOfPackage("hyperj.imagej..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("ij..", "javax.swing..")
        .check(CLASSES);
  }

  @Test
  void onlyItsFrontEndKnowsSpark() {
    noClasses()
        .that()
        .resideOutsideOfPackage("hyperj.spark..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.apache.spark..", "scala..", "hyperj.spark..")
        .check(CLASSES);
  }

  @Test
  void onlyItsEngineKnowsDeepLearning4J() {
    noClasses()
        .that()
        .resideOutsideOfPackage("hyperj.nn.dl4j..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.nd4j..", "org.deeplearning4j..")
        .check(CLASSES);
  }

  @Test
  void everyStageIsARecordWithANameInModelFiles() throws IOException {
    Properties names = new Properties();
    try (InputStream in = Stage.class.getResourceAsStream("/META-INF/hyperj/stages.properties")) {
      names.load(in);
    }
    List<JavaClass> stages =
        CLASSES.stream().filter(c -> c.isAssignableTo(Stage.class) && !c.isInterface()).toList();
    assertThat(stages).allMatch(JavaClass::isRecord);
    assertThat(names.values())
        .containsExactlyInAnyOrderElementsOf(stages.stream().map(JavaClass::getName).toList());
  }

  @Test
  void noTwoClassesShareAName() {
    assertThat(
            CLASSES.stream()
                .filter(JavaClass::isTopLevelClass)
                .map(JavaClass::getSimpleName)
                .filter(name -> !name.equals("package-info")))
        .doesNotHaveDuplicates();
  }

  @Test
  void theFrontEndsPackagesFormNoCycle() {
    for (String front : List.of("command", "imagej", "workbench")) {
      slices().matching("hyperj." + front + ".(*)..").should().beFreeOfCycles().check(CLASSES);
    }
  }
}
