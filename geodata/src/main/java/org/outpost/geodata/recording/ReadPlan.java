package org.outpost.geodata.recording;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.outpost.geodata.table.Column;
import org.outpost.geodata.table.TableFile;
import org.outpost.geodata.table.TimeColumn;
import org.outpost.geodata.text.Namesakes;

/**
 * What a command wants of some tables of readings.
 *
 * @param keepsFaults whether a logger's code for an overflow is a reading, and no mistake in the
 *     file
 * @param stations the names of the stations, as far as they are known
 * @param quantity the column of the one quantity to read, or what to call it where each station has
 *     a column. Without it, every quantity is read
 * @param times gives a table's columns of times
 * @param bare whether every column but the times and the labels is known to be a sensor, so that
 *     nothing is guessed
 */
public record ReadPlan(
    boolean keepsFaults,
    Set<String> stations,
    Optional<String> quantity,
    Function<TableFile, List<Column>> times,
    boolean bare) {
  /** A plan for files of any kind. */
  public ReadPlan(
      boolean keepsFaults,
      Set<String> stations,
      Optional<String> quantity,
      Function<TableFile, List<Column>> times) {
    this(keepsFaults, stations, quantity, times, false);
  }

  /** Readings to learn from, or to score on. */
  public static final ReadPlan SOUND =
      new ReadPlan(false, Set.of(), Optional.empty(), TimeColumn::find);

  /** Readings whose faults are wanted. */
  public static final ReadPlan WITH_FAULTS =
      new ReadPlan(true, Set.of(), Optional.empty(), TimeColumn::find);

  /** The same at these stations. */
  public ReadPlan at(Collection<String> names) {
    return new ReadPlan(keepsFaults, new LinkedHashSet<>(names), quantity, times, bare);
  }

  boolean isStation(String name) {
    return Namesakes.same(stations, name).isPresent();
  }
}
