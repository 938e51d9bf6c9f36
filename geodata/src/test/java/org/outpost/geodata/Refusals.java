package org.outpost.geodata;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.assertj.core.api.ThrowableAssert.ThrowingCallable;

/** Asserts that a fault is reported as the user's, in the right words. */
public final class Refusals {
  private Refusals() {}

  public static void assertRefused(ThrowingCallable action, String... words) {
    assertThatThrownBy(action).isInstanceOf(GeoDataException.class).hasMessageContainingAll(words);
  }
}
