package org.outpost.engine;

import org.outpost.api.Setup;

/**
 * The shape of an experiment.
 *
 * @param sensors the number of sensors
 * @param times the readings of each sensor in a draw
 * @param trainingLength the readings of each sensor in a training set
 * @param redrawsVariance whether each draw and training row has its own variance
 * @param hasStreams whether sites have distances along streams
 */
public record Dimensions(
    int sensors, int times, int trainingLength, boolean redrawsVariance, boolean hasStreams)
    implements Setup {}
