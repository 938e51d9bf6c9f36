package org.outpost.bridge;

import com.google.auto.service.AutoService;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.outpost.api.AnomalyDetector;
import org.outpost.api.settings.Cite;
import org.outpost.api.settings.Default;
import org.outpost.api.settings.Doc;
import org.outpost.api.settings.Positive;

/** A detector in R: a script's train and flag, or score &gt; threshold. */
@AutoService(AnomalyDetector.Provider.class)
@Doc("Runs a detector that is written as an R script. It does not work on Windows.")
@Cite(
    value = "Ihaka and Gentleman (1996), R: a language for data analysis and graphics",
    doi = "10.1080/10618600.1996.10474713")
public final class RScript implements AnomalyDetector.Provider<RScript.Settings> {
  /** The keys of {@code r}. */
  public record Settings(
      @Doc(Script.FILE) Path file,
      @Doc(Script.SETTINGS) @Default("{}") Map<String, String> settings,
      @Doc(Script.THRESHOLD) @Nullable Double threshold,
      @Doc("The program to run; by default Rscript") @Nullable String interpreter,
      @Doc(Script.TIMEOUT) @Default("600") @Positive double timeout) {}

  @Override
  public String id() {
    return "r";
  }

  @Override
  public AnomalyDetector create(Settings settings) {
    return new Bridge(
        new Script(
            List.of(
                Objects.requireNonNullElse(settings.interpreter(), "Rscript"),
                "-e",
                "(function(input)eval(parse(text=readBin(input,character()))))(file('stdin','rb'))"),
            "worker.R",
            settings.file(),
            List.of(),
            settings.settings(),
            settings.threshold(),
            settings.timeout()),
        false);
  }
}
