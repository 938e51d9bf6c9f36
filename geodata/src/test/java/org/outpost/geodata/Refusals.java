package org.outpost.geodata;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.outpost.api.InputException;

/** Asserts that a fault is reported as the user's, in the right words. */
public final class Refusals {
  private Refusals() {}

  public static void assertRefused(ThrowingCallable action, String... words) {
    assertThatThrownBy(action).isInstanceOf(InputException.class).hasMessageContainingAll(words);
  }
}
