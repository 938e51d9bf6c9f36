package org.outpost.spatial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.outpost.spatial.Models.SQUARE;
import static org.outpost.spatial.Models.assertRefused;
import static org.outpost.spatial.Models.predictor;

import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.outpost.api.InputException;
import org.outpost.api.Model;
import org.outpost.api.model.Predictor;
import org.outpost.api.space.Domain;
import org.outpost.api.space.Site;

class CovariatesTest {
  private static final String ELEVATION = "mean: {coefficients: {elev: 1}}";

  private final Models models;

  CovariatesTest(@TempDir Path folder) {
    models = new Models(folder);
  }

  @Test
  void theMeanIsLinearInColumnsAndCoordinates() {
    String file = models.file("targets.csv", "x,y,Elev,wet\n0,0,10,1\n1,1,20,0\n");
    Model model =
        models.plain(
            SQUARE,
            "targets: " + file,
            "mean: {intercept: 1000, coefficients: {y: -1, elev: 10, x: 2, wet: 5}}");
    Predictor predictor = predictor(model, 0.25, 0.5);

    assertThat(predictor.mean(0, 0)).isEqualTo(1105);
    assertThat(predictor.predict(new double[][] {{1105}}))
        .isDeepEqualTo(new double[][] {{1105}, {1201}});
    assertThat(model.warnings()).isEmpty();
  }

  @Test
  void coordinatesNeedNoFile() {
    assertThat(predictor(models.plain(SQUARE, "mean: {coefficients: {x: 8}}"), 0.25, 1).mean(0, 0))
        .isEqualTo(2);
  }

  @Test
  void aSiteTakesTheValuesOfTheNearestPoint() {
    RandomGenerator random = new SplittableRandom(1);
    List<Site> points =
        Stream.generate(() -> Site.at(random.nextDouble(), random.nextDouble()))
            .limit(200)
            .toList();
    String rows =
        points.stream()
            .map(p -> p.x() + "," + p.y() + "," + points.indexOf(p))
            .collect(Collectors.joining("\n"));
    Model model =
        models.plain(
            SQUARE,
            "targets: {count: 1}",
            ELEVATION,
            "covariates: " + models.file("points.csv", "x,y,elev\n" + rows));
    Domain plain = () -> points;
    for (int i = 0; i < 100; i++) {
      Site site = model.domain().randomSite(random);
      assertThat(predictor(model, site.x(), site.y()).mean(0, 0))
          .isEqualTo(points.indexOf(plain.locate(site)));
    }
  }

  @Test
  void aSiteTakesThePolygonThatHoldsItOrElseTheNearest() {
    String file =
        models.file(
            "zones.csv",
            """
            wkt,elev
            "POLYGON ((0 0, 0.8 0, 0 0.8, 0 0))",1
            "POLYGON ((0.5 0.5, 0.6 0.5, 0.6 0.6, 0.5 0.5))",2
            """);
    Model model = models.plain(SQUARE, ELEVATION, "covariates: " + file);
    assertThat(predictor(model, 0.39, 0.39).mean(0, 0)).isEqualTo(1);
    assertThat(predictor(model, 0.7, 0.7).mean(0, 0)).isEqualTo(2);
  }

  @Test
  void nearestIsInMetresAlsoForDegrees() {
    // At 60 degrees north, 0.3 degrees to the east are 17 km, and 0.2 to the north are 22 km.
    String file = models.file("points.csv", "lon,lat,elev\n10.3,60,1\n10,60.2,2\n");
    Model model =
        models.plain(
            "region: {box: [9, 59, 11, 61], crs: 'EPSG:4326'}", ELEVATION, "covariates: " + file);
    assertThat(predictor(model, 10, 60).mean(0, 0)).isEqualTo(1);
  }

  @Test
  void warnsOfAFileThatIsFarAwayOrUnused() {
    String file = "covariates: " + models.file("far.csv", "x,y,elev\n500,500,1\n600,600,2\n");
    assertThat(models.plain(SQUARE, ELEVATION, file).warnings())
        .singleElement()
        .asString()
        .contains("far.csv", "coordinate system");
    assertThat(models.plain(SQUARE, file).warnings())
        .singleElement()
        .asString()
        .contains("far.csv", "not used", "coefficients");
  }

  @Test
  void refusesACovariateWithoutValues() {
    assertRefused(
        () -> models.plain(SQUARE, ELEVATION),
        "mean.coefficients.elev",
        "nothing gives this covariate");
    assertFileRefused("x,y,height\n0,0,1\n", "no column 'elev'");
    assertFileRefused("x,y,elev\n0,0,1\n1,1,NA\n", "bad.csv:3");
    assertFileRefused("x,y,elev\n0,0,high\n", "'high' is not a finite number");
    assertFileRefused("wkt,elev\nPOINT EMPTY,1\n", "no feature with a place");
  }

  private void assertFileRefused(String text, String words) {
    assertThatThrownBy(
            () -> models.plain(SQUARE, ELEVATION, "covariates: " + models.file("bad.csv", text)))
        .isInstanceOfAny(InputException.class, InputException.class)
        .hasMessageContainingAll("bad.csv", words);
  }
}
