package org.outpost.api.contract;

import org.outpost.api.Setup;

/** The shape of the data that a plugin is tried on. */
record TrialSetup(
    int sensors, int times, int trainingLength, boolean redrawsVariance, boolean hasStreams)
    implements Setup {}
