package org.outpost.geodata.recording;

import java.util.List;
import java.util.Optional;
import java.util.function.LongFunction;

/**
 * A record to check, and the readings to learn from if there are any.
 *
 * @param commonLabels whether one label stands for all the sensors of a station
 * @param warnings what the user should know of the two together
 */
public record RecordPair(
    Recording data, Optional<Recording> training, boolean commonLabels, List<String> warnings) {
  /**
   * Reads them.
   *
   * @param memory the bytes of heap
   * @param rows is told roughly how many rows there are, and gives what is to be run for each
   */
  public static RecordPair read(
      ReadingsReader data,
      Optional<ReadingsReader> training,
      long memory,
      LongFunction<Runnable> rows) {
    data.requireLabels();
    data.shareLabelCodes(training);
    Runnable tick =
        rows.apply(data.roughSize() + training.map(ReadingsReader::roughSize).orElse(0L));
    Optional<Recording> clean = training.map(reader -> reader.read(memory, tick));
    return new RecordPair(
        data.read(memory, tick),
        clean,
        data.hasCommonLabels(),
        training.map(reader -> data.mixedUnits(reader.tables())).orElse(List.of()));
  }
}
