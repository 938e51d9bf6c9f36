package org.outpost.cli.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.outpost.cli.Cli;

/**
 * A run past a limit is refused before it starts. The limits of file formats are tested in geodata.
 */
class StatedLimitsTest {
  @TempDir private Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "spatial | sensors=1001 | from 1 to 1000",
        "spatial | model.targets={spacing: 1e-9} | the limit is 1000000",
        "spatial | model.targets={grid: [10000, 10000]} | the limit is 1000000",
        "spatial | model.times=1000001 | model.times",
        "spatial | training.length=1e9 | training.length",
        "spatial | draws=1e9 | draws",
        "river | model.candidates={spacing: 1e-9} | model.candidates.spacing",
        "river | model.network.generate.segments=1e9 | segments",
        "river | model.times=1000000 | MB of memory"
      })
  void refusesASize(String example, String assignment, String message) {
    Cli.Run run =
        new Cli(folder)
            .run("design", Cli.project("examples/" + example + ".yaml"), Cli.set(assignment));

    assertThat(run.refusal()).contains(message);
  }

  @Test
  void refusesAnExperimentThatIsTooLongOrTooDeep() {
    Cli cli = new Cli(folder);

    assertThat(cli.run("check", cli.write("e.yaml", "# a\n".repeat(750_001))).refusal())
        .contains("limit of 3 MB");
    for (String name : List.of("e.yaml", "e.json")) {
      assertThat(cli.run("check", cli.write(name, "[".repeat(100_000))).refusal())
          .contains("nested more than 50 deep");
    }
  }
}
