package org.outpost.outside;

import org.outpost.api.settings.Default;
import org.outpost.api.settings.Doc;
import org.outpost.api.settings.SettingException;

/** What a plugin is to do wrong. */
public enum Fault {
  NONE,
  THROWS,
  THROWS_ERROR,
  REFUSES,
  NAN,
  SHAPE,
  NAN_PREDICTION,
  PREDICTION_SHAPE,
  NAN_IMPUTATION,
  FOREIGN_SITE;

  /** The settings of each of these plugins. */
  public record Settings(@Doc("What to do wrong") @Default("none") Fault fault) {}

  void strike() {
    switch (this) {
      case THROWS -> throw new ArithmeticException("out of luck");
      case THROWS_ERROR -> throw new Error("not written yet");
      case REFUSES -> throw new SettingException("fault", "this will not do");
      default -> {}
    }
  }
}
