package org.outpost.api.contract;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A broken rule. */
final class Breach extends RuntimeException {
  Breach(Rule rule, String seen, @Nullable Throwable cause) {
    super(rule.name().toLowerCase(Locale.ROOT) + ": " + seen, cause);
  }
}
