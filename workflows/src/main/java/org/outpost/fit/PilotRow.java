package org.outpost.fit;

import org.outpost.api.space.Site;
import org.outpost.geodata.layer.Feature;
import org.outpost.geodata.recording.Reading;
import org.outpost.geodata.table.Row;

/**
 * One reading of the pilot data.
 *
 * @param feature its point and its other columns
 * @param site its place in the model
 */
record PilotRow(Reading reading, Feature feature, Site site) {
  Row row() {
    return reading.line().row();
  }
}
