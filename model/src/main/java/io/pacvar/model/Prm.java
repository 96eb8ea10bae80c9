package io.pacvar.model;

import io.pacvar.model.internal.signal.LimitAlarms;

/** The bits of the PRM word. */
final class Prm {
  static final int QALENBL = 1 << 6;
  static final int DSBL = 1 << 7;
  static final int STATICMAP = 1 << 14;

  // Discrete variables.
  static final int ISALM = 1;
  static final int ISWRN = 1 << 1;
  static final int INVERSE = 1 << 2;
  static final int NRMVAL = 1 << 5;
  static final int SPEEDENBL = 1 << 8;

  // Analog variables.
  static final int LOENBL = LimitAlarms.LO;
  static final int HIENBL = LimitAlarms.HI;
  static final int LOLOENBL = LimitAlarms.LOLO;
  static final int HIHIENBL = LimitAlarms.HIHI;
  static final int BRKENBL = LimitAlarms.BREAK;
  static final int OVRLENBL = LimitAlarms.OVERLOAD;
  static final int PWLENBL = 1 << 8;
  static final int TOTALON = 1 << 9;
  static final int SQRT = 1 << 10;
  static final int PARAISPROC = 1 << 11;
  static final int AFRZENBL = 1 << 12;
  static final int ASPDENBL = 1 << 13;
  static final int NORAW = 1 << 15;

  private Prm() {}
}
