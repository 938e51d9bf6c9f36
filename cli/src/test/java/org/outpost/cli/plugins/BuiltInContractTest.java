package org.outpost.cli.plugins;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.outpost.api.contract.Contract;
import org.outpost.cli.Cli;
import org.outpost.cli.Languages;
import org.outpost.config.Key;
import org.outpost.config.Shapes;
import org.outpost.plugin.Installed;
import org.outpost.plugin.Kind;
import org.outpost.plugin.Plugins;
import org.outpost.testing.MadeUpNetwork;

/** Every built-in keeps the contract. A new one is found without being named here. */
class BuiltInContractTest {
  /** Settings where the defaults are not enough, are slow, or leave much of the plugin untried. */
  private static final Map<String, List<String>> SETTINGS =
      Map.of(
          "gaussian-process",
          List.of(
              "{region: {box: [0, 0, 1, 1]}, targets: {grid: [3, 3]}, range: {uniform: [1, 2]},"
                  + " variance: {uniform: [1, 2]}, nugget: 0.1}",
              "{region: {box: [0, 0, 1, 1]}, targets: {count: 5}, range: 1, variance: 1, times: 6,"
                  + " autocorrelation: 0.7}"),
          "river",
          List.of(
              "{network: {generate: {segments: 20}}, targets: {count: 8}, candidates: {count: 30},"
                  + " tail_up: {variance: 1, range: {uniform: [5, 9]}}, tail_down: {variance: 1,"
                  + " range: 4}, nugget: 0.1, times: 5, autocorrelation: 0.5}"),
          "records",
          List.of("{stations: 'FOLDER/stations.csv', history: 'FOLDER/history.csv', times: 6}"),
          "replay",
          List.of("{file: 'FOLDER/labelled.csv'}"),
          "ensemble",
          List.of("{detectors: [hampel, residual]}"),
          "additive",
          List.of("{probability: 0.05, sd: 2, persistence: 0.5, cascade: true}"),
          "mixture",
          List.of("{faults: [spike, drift, dropout]}"),
          "knn",
          List.of("{}", "{distance: stream, weights: inverse-distance}"),
          "oddstream",
          List.of("{}", "{window: 22, step: 4, pca: classical, threshold: fitted}"),
          "ace",
          List.of("{starts: 2, sweeps: 2}"));

  private static final String SCRIPT = "the starter script";

  static Stream<Arguments> builtIns() {
    Plugins plugins = Plugins.builtIn();
    assertThat(plugins.all()).extracting(Installed::kind).contains(Kind.values());
    return plugins.all().stream()
        .flatMap(
            plugin ->
                settings(plugin, plugins).stream().map(settings -> Arguments.of(plugin, settings)));
  }

  @ParameterizedTest
  @MethodSource("builtIns")
  void keepsTheContract(Installed plugin, String settings, @TempDir Path folder) {
    MadeUpNetwork network =
        new MadeUpNetwork(30, 0.5, (i, day) -> (i + day) % 7 == 0 ? Double.NaN : i);
    new Cli(folder).write("stations.csv", network.stations());
    new Cli(folder).write("labelled.csv", "time,a,anom_a\n1,1,0\n2,9,1\n3,8,1\n4,2,0\n5,1,0\n");
    new Cli(folder).write("history.csv", network.wide(0, 30));
    String keys =
        settings.equals(SCRIPT)
            ? "{" + Languages.keys(plugin.id(), Languages.starter(plugin.id())) + "}"
            : settings.replace("FOLDER", folder.toString());
    assertThatNoException().isThrownBy(Contract.of(plugin.provider()).withSettings(keys)::verify);
  }

  private static List<String> settings(Installed plugin, Plugins plugins) {
    return switch (plugin.id()) {
      case "python", "r" -> List.of(SCRIPT);
      case "weighted" -> List.of("{utilities: [rmse, {type: exceedance, limit: 1}]}");
      default -> SETTINGS.getOrDefault(plugin.id(), List.of(required(plugin, plugins)));
    };
  }

  /** A plausible number for each key that has no default: 0.05 for a chance, else 2. */
  private static String required(Installed plugin, Plugins plugins) {
    return new Shapes(plugins)
        .of(plugin).keys().stream()
            .filter(Key::required)
            .map(
                key ->
                    key.name()
                        + ": "
                        + (key.shape().schema().path("maximum").asDouble(2) <= 1 ? "0.05" : "2"))
            .collect(Collectors.joining(", ", "{", "}"));
  }
}
