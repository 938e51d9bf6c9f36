package org.outpost.cleaner;

import com.google.auto.service.AutoService;
import java.util.BitSet;
import org.outpost.api.Cleaner;
import org.outpost.api.Plugin;
import org.outpost.api.readings.BlockFlags;
import org.outpost.api.readings.BlockReadings;
import org.outpost.api.readings.Cleaning;
import org.outpost.api.readings.FlagNotes;
import org.outpost.api.settings.Cite;
import org.outpost.api.settings.Doc;

/**
 * A failed y(t) becomes y(t) + c(t) where the detector gives a correction c, and else its
 * conditional mean.
 */
@AutoService(Cleaner.Provider.class)
@Doc(
    "Corrects a fault whose size the detector knows, fills other failed readings from the"
        + " neighbours and the times beside them, and leaves suspect ones alone.")
@Cite(
    value =
        "Menne and Williams (2009), Homogenization of temperature series via pairwise comparisons",
    doi = "10.1175/2008JCLI2263.1")
public final class Repair implements Cleaner.Provider<Plugin.NoSettings> {
  @Override
  public String id() {
    return "repair";
  }

  @Override
  public Cleaner create(NoSettings settings) {
    return new Cleaner() {
      @Override
      public void clean(Cleaning cleaning) {
        BlockFlags flags = cleaning.flags();
        BlockFlags unknown = flags.notes().map(notes -> correct(cleaning, notes)).orElse(flags);
        cleaning.predictor().impute(cleaning.values(), unknown);
      }

      @Override
      public boolean readsNotes() {
        return true;
      }
    };
  }

  /** Applies the corrections, and gives the failed readings that have none. */
  private static BlockFlags correct(Cleaning cleaning, FlagNotes notes) {
    double[][] values = cleaning.values();
    BlockFlags unknown = new BlockFlags(BlockReadings.of(cleaning.flags().times(), values));
    for (int sensor = 0; sensor < values.length; sensor++) {
      BitSet flagged = cleaning.flags().sensor(sensor);
      for (int i = flagged.nextSetBit(0); i >= 0; i = flagged.nextSetBit(i + 1)) {
        if (notes.isSuspect(sensor, i)) {
          continue;
        }
        double correction = notes.correction(sensor, i);
        if (Double.isNaN(correction)) {
          unknown.sensor(sensor).set(i);
        } else {
          values[sensor][i] += correction;
        }
      }
    }
    return unknown;
  }
}
