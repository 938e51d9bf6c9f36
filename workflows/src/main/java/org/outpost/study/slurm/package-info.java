/** Hands a study's runs to Slurm. */
@NullMarked
package org.outpost.study.slurm;

import org.jspecify.annotations.NullMarked;
