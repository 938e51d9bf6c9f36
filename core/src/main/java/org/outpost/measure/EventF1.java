package org.outpost.measure;

import com.google.auto.service.AutoService;
import java.util.BitSet;
import org.outpost.api.Measure;
import org.outpost.api.Plugin;
import org.outpost.api.settings.Cite;
import org.outpost.api.settings.Doc;

/** The harmonic mean of the precision of readings and the recall of events. */
@AutoService(Measure.Provider.class)
@Doc(
    "The harmonic mean of the share of events that have a flag, and the share of flagged readings"
        + " that are faulty.")
@Cite(
    value =
        "Garg, Zhang, Samaran, Savitha and Foo (2022), An evaluation of anomaly detection and"
            + " diagnosis in multivariate time series",
    doi = "10.1109/TNNLS.2021.3105827")
public final class EventF1 implements Measure.Provider<Plugin.NoSettings> {
  @Override
  public String id() {
    return "event_f1";
  }

  @Override
  public Measure create(NoSettings settings) {
    return series -> {
      BitSet hits = series.flagged();
      int flags = hits.cardinality();
      hits.and(series.anomalous());
      double precision = (double) hits.cardinality() / Math.max(1, flags);
      // In the published figures, a flag on a record's very last reading finds no event.
      hits.clear(Math.max(0, series.length() - 1));
      return Event.f1(
          precision,
          Event.in(series.anomalous()).stream()
              .mapToDouble(event -> hits.get(event.from(), event.to()).isEmpty() ? 0 : 1)
              .average()
              .orElse(Double.NaN));
    };
  }
}
