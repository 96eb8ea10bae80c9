package io.pacvar.server.history;

/**
 * Packs samples without loss, each as its difference from what the one before predicts. Times
 * mostly keep their pace. A scaled input moves by whole counts, so a value is a number of such
 * steps, and then whatever its bits differ by. This is part of format 2, and must not change.
 */
final class SampleCodec {
  /** Larger moves say little about the size of a step. */
  private static final int MOST_STEPS_TO_MEASURE = 64;

  private SampleCodec() {}

  static BitPacking.Writer pack(SampleArray run, int from, int to) {
    boolean floats = true;
    for (int i = from; i < to; i++) {
      floats &= (float) run.values[i] == run.values[i];
    }
    BitPacking.Writer plain = pack(run, from, to, floats, 0);
    float step = floats ? step(run, from, to) : 0;
    BitPacking.Writer stepped = step == 0 ? plain : pack(run, from, to, true, step);
    return stepped.length() < plain.length() ? stepped : plain;
  }

  /** The likely size of one count; 0 if there is none. */
  private static float step(SampleArray run, int from, int to) {
    double least = Double.MAX_VALUE;
    for (int i = from + 1; i < to; i++) {
      double move = Math.abs(run.values[i] - run.values[i - 1]);
      if (!Double.isFinite(move)) {
        return 0;
      }
      least = move > 0 && move < least ? move : least;
    }
    double moved = 0;
    double steps = 0;
    for (int i = from + 1; i < to; i++) {
      double move = Math.abs(run.values[i] - run.values[i - 1]);
      if (move / least < MOST_STEPS_TO_MEASURE) {
        moved += move;
        steps += Math.rint(move / least);
      }
    }
    float step = (float) (moved / steps);
    return Float.isFinite(step) ? step : 0;
  }

  private static BitPacking.Writer pack(
      SampleArray run, int from, int to, boolean floats, float step) {
    int count = to - from;
    long unit = 0;
    for (int i = from + 1; i < to; i++) {
      unit = commonDivisor(Math.abs(run.times[i] - run.times[i - 1]), unit);
    }
    unit = Math.max(1, unit);
    long[] paces = new long[count];
    long[] steps = new long[count];
    long[] rests = new long[count];
    long[] flips = new long[count];
    long lastPace = 0;
    for (int n = 1, i = from + 1; n < count; n++, i++) {
      long pace = (run.times[i] - run.times[i - 1]) / unit;
      paces[n] = pace - lastPace;
      lastPace = pace;
      steps[n] = step == 0 ? 0 : Math.round((run.values[i] - run.values[i - 1]) / step);
      rests[n] =
          bits(run.values[i], floats) - bits(predict(run.values[i - 1], steps[n], step), floats);
      flips[n] = run.statuses[i] ^ run.statuses[i - 1];
    }
    return new BitPacking.Writer()
        .number(count)
        .number(floats ? 1 : 0)
        .number(Float.floatToRawIntBits(step))
        .number(unit)
        .number(run.times[from])
        .number(bits(run.values[from], floats))
        .number(run.statuses[from])
        .column(paces, 1, count)
        .column(steps, 1, count)
        .column(rests, 1, count)
        .column(flips, 1, count);
  }

  /** Adds the samples to a run. */
  static SampleArray unpack(BitPacking.Reader in, SampleArray run) {
    int count = (int) in.number();
    boolean floats = in.number() != 0;
    float step = Float.intBitsToFloat((int) in.number());
    long unit = in.number();
    run.reserve(count);
    int first = run.size;
    int end = first + count;
    long[] times = run.times;
    double[] values = run.values;
    int[] statuses = run.statuses;
    times[first] = in.number();
    values[first] = value(in.number(), floats);
    statuses[first] = (int) in.number();
    in.column(times, first + 1, end);
    long pace = 0;
    for (int i = first + 1; i < end; i++) {
      pace += times[i];
      times[i] = times[i - 1] + pace * unit;
    }
    long[] steps = new long[count];
    long[] column = new long[count];
    in.column(steps, 1, count);
    in.column(column, 1, count);
    double last = values[first];
    for (int n = 1; n < count; n++) {
      last = value(bits(predict(last, steps[n], step), floats) + column[n], floats);
      values[first + n] = last;
    }
    in.column(column, 1, count);
    for (int n = 1; n < count; n++) {
      statuses[first + n] = statuses[first + n - 1] ^ (int) column[n];
    }
    run.size = end;
    return run;
  }

  private static double predict(double last, long steps, float step) {
    return step == 0 ? last : last + (double) steps * step;
  }

  private static long bits(double value, boolean floats) {
    return floats ? Float.floatToRawIntBits((float) value) : Double.doubleToRawLongBits(value);
  }

  private static double value(long bits, boolean floats) {
    return floats ? Float.intBitsToFloat((int) bits) : Double.longBitsToDouble(bits);
  }

  private static long commonDivisor(long a, long b) {
    return b == 0 ? a : commonDivisor(b, a % b);
  }
}
