/** Wires the steps that an experiment file chooses, and runs them. */
@NullMarked
package org.outpost.experiment;

import org.jspecify.annotations.NullMarked;
