package io.pacvar.model;

/** An output variable's way of meeting its device without a bump. */
public interface Output {
  /** Where an output's first value comes from. */
  enum Start {
    /** The device's present value; nothing is written. */
    ADOPT,
    /** The stored value; with none stored, the device's. */
    RETAIN,
    /** A value from the plant file. */
    VALUE
  }

  /** What the plant file says about starting and reconnecting. */
  record Policy(Start start, double startValue, boolean adoptOnReconnect) {
    public static final Policy DEFAULT = new Policy(Start.ADOPT, 0, false);

    /** Settles VAL before the first scan, given what the store has restored. */
    void settle(Variable output) {
      double fallback = output instanceof AnalogVariable analog ? analog.loEng : 0;
      if (output.isForced() || output.isSimulated()) {
        output.known = true;
      } else if (start == Start.VALUE) {
        output.assign(startValue);
      } else {
        output.val = output.known ? output.val : fallback;
        output.known &= start == Start.RETAIN || output.channel.device == null;
      }
    }

    /** Whether the output takes its device's value in this scan. */
    boolean adopts(Variable output, OutputChannel channel) {
      if (output.isForced() || output.isSimulated() || output.commanded || channel.device == null) {
        return false;
      }
      return output.known
          ? adoptOnReconnect && channel.mayAdopt()
          : channel.hasValue && !Status.isBad(channel.status);
    }
  }

  Policy policy();

  void setPolicy(Policy policy);
}
