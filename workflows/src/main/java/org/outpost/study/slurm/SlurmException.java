package org.outpost.study.slurm;

/** Slurm does not answer, or not as it should. */
public final class SlurmException extends RuntimeException {
  SlurmException(String message) {
    super(message);
  }
}
