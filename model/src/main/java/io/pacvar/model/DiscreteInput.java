package io.pacvar.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** DIVAR: inversion, debouncing, an off-normal alarm, and optionally a count and a speed. */
final class DiscreteInput extends Variable {
  static final int COUNTER = 0x1011;
  private static final int LOW = 400;
  private static final int HIGH = 401;

  int filterMs;
  int alarmDelay;
  int count;
  float speed;

  /** ALM and WRN before ALDIS masks them. */
  private int alarms;

  private @Nullable PulseRate rate;

  DiscreteInput(String name, Bank bank, int id, int clsid) {
    super(name, bank, id, clsid);
    step = LOW;
  }

  /** The step that a discrete value rests in. */
  static int stepOf(double value) {
    return value != 0 ? HIGH : LOW;
  }

  @Override
  public Field valueField() {
    return DiscreteFields.VAL;
  }

  @Override
  public Field forcedField() {
    return DiscreteFields.VALFRC;
  }

  @Override
  public List<Field> driftingFields() {
    return clsid == COUNTER ? List.of(DiscreteFields.COUNT) : List.of();
  }

  @Override
  public int longestAlarmDelayMs() {
    return filterMs + alarmDelay * 100;
  }

  @Override
  int process(Scan scan, boolean enabled) {
    boolean previous = (sta & Sta.VALB) != 0;
    boolean overridden = isForced() || isSimulated();
    boolean starting = scan.first || (channel.fresh && !known && !overridden);
    vraw = channel.val;
    double input = has(Prm.INVERSE) ? 1 - vraw : vraw;

    if (!enabled) {
      val = isForced() ? forced : vraw;
      enter(isForced() ? stepOf(val) : LOW);
    } else if (overridden) {
      val = isForced() ? forced : val;
      follow(val);
    } else if (channel.fresh) {
      val = input;
      follow(val);
    } else if (channel.hasValue || channel.isForced()) {
      debounce(input);
    }
    known = channel.hasValue;

    previous = starting ? val != 0 : previous;
    measure(scan, enabled, enabled && val != 0 && !previous);
    checkAlarms(enabled && (overridden || channel.hasValue || channel.isForced()));
    boolean bad = enabled && channel.isBad() && has(Prm.QALENBL) && !isSimulated();

    return (vraw != 0 ? Sta.VRAW : 0)
        | (val != 0 ? Sta.VALB : 0)
        | (previous ? Sta.VALPRV : 0)
        | (bad ? Sta.BAD : 0)
        | ((sta & Sta.ALDIS) == 0 ? alarms : 0)
        | (has(Prm.ISALM) ? Sta.ISALM : 0)
        | (has(Prm.ISWRN) ? Sta.ISWRN : 0)
        | (has(Prm.SPEEDENBL) ? Sta.SPDMONON : 0);
  }

  private void follow(double value) {
    if (step != stepOf(value)) {
      enter(stepOf(value));
    }
  }

  /** VAL takes the value of the step that has lasted long enough, so it lags by a scan. */
  private void debounce(double input) {
    if (stepTime >= filterMs) {
      val = step == HIGH ? 1 : 0;
    }
    follow(input);
  }

  private void checkAlarms(boolean armed) {
    int cause =
        (val != 0) == has(Prm.NRMVAL)
            ? 0
            : (has(Prm.ISALM) ? Sta.ALM : 0) | (has(Prm.ISWRN) ? Sta.WRN : 0);
    if (!armed) {
      alarms = 0;
    } else if (stepTime >= longestAlarmDelayMs()) {
      alarms = cause;
    } else if (stepTime >= filterMs) {
      alarms &= cause;
    }
  }

  private void measure(Scan scan, boolean enabled, boolean rose) {
    if (rose && clsid == COUNTER) {
      count = count == Integer.MAX_VALUE ? 0 : count + 1;
    }
    float before = speed;
    if (enabled && has(Prm.SPEEDENBL)) {
      if (rate == null) {
        rate = new PulseRate();
      }
      speed = (float) (rate.update(rose ? 1 : 0, scan.dt) * 60);
    } else {
      rate = null;
      speed = 0;
    }
    if (speed != before) {
      scan.touch(this);
    }
  }
}
