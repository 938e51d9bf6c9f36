package org.outpost.geodata;

/**
 * The two tiers of tests. The slow one, {@code mvn verify -Pslow}, adds the tests that are tagged
 * "slow", and makes others larger.
 */
public final class Tier {
  private Tier() {}

  /** A number of cases or draws, for each tier. */
  public static int size(int quick, int slow) {
    return Boolean.getBoolean("outpost.slow") ? slow : quick;
  }
}
