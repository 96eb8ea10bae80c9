package io.pacvar.model;

import static io.pacvar.model.FieldType.DOUBLE;
import static io.pacvar.model.FieldType.FLOAT;
import static io.pacvar.model.FieldType.UINT16;
import static io.pacvar.model.Point.status;
import static io.pacvar.model.VariableFields.option;

import io.pacvar.model.internal.signal.SignalWatch;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.ObjDoubleConsumer;
import java.util.function.ToDoubleFunction;

/** The field table of AIVAR. */
public final class AnalogInputFields {
  /** A limit's setpoint, the PRM bit that enables it, and the STA bit that it sets. */
  public record Limit(Field setpoint, Field enable, Field state) {}

  static final Field T_AFRZ =
      Field.of(
              "T_AFRZ",
              UINT16,
              "Window of the freeze check, s.",
              (AnalogInput v) -> v.freezeSeconds)
          .beyondConfig()
          .parameter((v, x) -> v.freezeSeconds = (int) x);

  static final Field T_MEDIAN =
      Field.of(
              "T_MEDIAN",
              UINT16,
              "Window of the spike filter, ms; 0 for none.",
              AnalogInput::medianMs)
          .beyondConfig()
          .parameter((v, x) -> v.setMedianMs((int) x));

  /** LOLO, LO, HI and HIHI, in that order. */
  public static final List<Limit> LIMITS =
      List.of(
          limit(
              "LOLO",
              "low alarm",
              Prm.LOLOENBL,
              Sta.LOLO,
              v -> v.limits().lowLow,
              (v, x) -> v.limits().lowLow = (float) x),
          limit(
              "LO",
              "low warning",
              Prm.LOENBL,
              Sta.LO,
              v -> v.limits().low,
              (v, x) -> v.limits().low = (float) x),
          limit(
              "HI",
              "high warning",
              Prm.HIENBL,
              Sta.HI,
              v -> v.limits().high,
              (v, x) -> v.limits().high = (float) x),
          limit(
              "HIHI",
              "high alarm",
              Prm.HIHIENBL,
              Sta.HIHI,
              v -> v.limits().highHigh,
              (v, x) -> v.limits().highHigh = (float) x));

  /** The parameters that PARAISPROC turns into percent of the range. */
  static final List<Field> BANDS =
      List.of(
          real("HYST", "Hysteresis of the limits.", v -> v.hysteresis)
              .buffered()
              .parameter((v, x) -> v.hysteresis = (float) x),
          real("DEASP_AFRZ", "Band that a frozen value stays in for T_AFRZ.", v -> v.freezeBand)
              .buffered()
              .parameter((v, x) -> v.freezeBand = (float) x),
          real("DOPSP_ASPD", "Largest allowed change in 5 s.", v -> v.speedLimit)
              .buffered()
              .parameter((v, x) -> v.speedLimit = (float) x));

  static final Field TOTALON = option("TOTALON", Prm.TOTALON, "Integrate VAL into the totals.");
  static final Field TOTAL_BATCH =
      total(
              "TOTAL_BATCH",
              "Total since the last reset. Write 0 to reset it.",
              v -> v.total(t -> t.batch))
          .writer(Role.ENGINEER)
          .state((v, x) -> v.totals().batch = x);
  static final List<Field> TOTALS =
      List.of(
          total("TOTAL", "Total of VAL over time.", v -> v.total(t -> t.total))
              .state((v, x) -> v.totals().total = x),
          total("TOTAL_HOUR", "Total in this clock hour.", v -> v.total(t -> t.hour))
              .state((v, x) -> v.totals().hour = x),
          total(
                  "TOTAL_PREVHOUR",
                  "Total in the previous clock hour.",
                  v -> v.total(t -> t.previousHour))
              .state((v, x) -> v.totals().previousHour = x),
          TOTAL_BATCH,
          total(
                  "HOUR",
                  "The hour that TOTAL_HOUR belongs to.",
                  v -> v.total(t -> (double) t.hourNumber()))
              .hidden()
              .state((v, x) -> v.totals().setHourNumber((long) x)));

  static final Field WRITTEN_AT =
      Field.of(
              "WRITTEN_AT",
              FieldType.TIME,
              "When a client last wrote VAL.",
              (AnalogInput v) -> (double) v.written.timeMs())
          .hidden()
          .state(
              (v, x) ->
                  v.written = new EnteredValue(v.written.value(), v.written.status(), (long) x));

  static final Table AIVAR = declare();

  private AnalogInputFields() {}

  private static Table declare() {
    var staBits =
        new ArrayList<>(
            List.of(
                VariableFields.ALM,
                VariableFields.WRN,
                status("BRK", Sta.BRK, "Wire break.").build(),
                status("OVRLD", Sta.OVRLD, "Overload or short circuit.").build()));
    var prmBits =
        new ArrayList<>(
            List.of(
                AnalogFields.PWLENBL,
                AnalogFields.NORAW,
                TOTALON,
                option("BRKENBL", Prm.BRKENBL, "Detect a wire break."),
                option("OVRLENBL", Prm.OVRLENBL, "Detect an overload."),
                option("SQRT", Prm.SQRT, "Scale by the square root of the raw share."),
                option(
                    "PARAISPROC",
                    Prm.PARAISPROC,
                    "HYST, DEASP_AFRZ and DOPSP_ASPD are in percent of the range."),
                option("AFRZENBL", Prm.AFRZENBL, "Warn of a frozen value."),
                option("ASPDENBL", Prm.ASPDENBL, "Warn of a fast change.")));
    var fields = new ArrayList<Field>();
    fields.add(
        Field.of("STA2", UINT16, "More status bits.", AnalogInput::sta2)
            .bits(
                sta2("ASPD", Sta.ASPD, "The value changed too fast."),
                sta2("AFRZ", Sta.AFRZ, "The value is frozen."),
                sta2(
                    "AOVRFL", Sta.AOVRFL, "Raw is above the channel's span, short of an overload."),
                sta2("AUNDRFL", Sta.AUNDRFL, "Raw is below the channel's span, short of a break."))
            .build());
    fields.addAll(AnalogFields.SHARED);
    for (Limit limit : LIMITS) {
      staBits.add(limit.state());
      prmBits.add(limit.enable());
      fields.add(limit.setpoint());
    }
    Collections.addAll(
        fields,
        delay(
            "T_DEALL",
            "LOLO",
            v -> v.limits().lowLowDelayMs,
            (v, x) -> v.limits().lowLowDelayMs = (int) x),
        delay(
            "T_DEAL", "LO", v -> v.limits().lowDelayMs, (v, x) -> v.limits().lowDelayMs = (int) x),
        delay(
            "T_DEAH",
            "HI",
            v -> v.limits().highDelayMs,
            (v, x) -> v.limits().highDelayMs = (int) x),
        delay(
            "T_DEAHH",
            "HIHI",
            v -> v.limits().highHighDelayMs,
            (v, x) -> v.limits().highHighDelayMs = (int) x));
    fields.addAll(BANDS);
    Collections.addAll(
        fields,
        real("ZERO_CUT_VAL", "If above zero, a scaled value up to this reads 0.", v -> v.zeroCut)
            .buffered()
            .parameter((v, x) -> v.zeroCut = (float) x),
        real("THSP", "High process setpoint; stored and published only.", v -> v.processHigh)
            .parameter((v, x) -> v.processHigh = (float) x),
        real("TLSP", "Low process setpoint; stored and published only.", v -> v.processLow)
            .parameter((v, x) -> v.processLow = (float) x),
        AnalogFields.VALPRCSTA2,
        real(
                "VALPRV_AFRZ",
                "Reference of the freeze check.",
                v -> v.reference(SignalWatch::freezeReference))
            .status(Variable::quality)
            .ticking()
            .buffered()
            .build(),
        real(
                "VALPRV_ASPD",
                "Reference of the fast-change check.",
                v -> v.reference(SignalWatch::speedReference))
            .status(Variable::quality)
            .ticking()
            .buffered()
            .build());
    fields.add(T_AFRZ);
    fields.add(T_MEDIAN);
    fields.addAll(TOTALS);
    fields.add(WRITTEN_AT);
    return VariableFields.table(
        Kind.AI,
        "An analog input process variable.",
        AnalogFields.VAL,
        staBits,
        prmBits,
        fields,
        Method.RESET_BATCH_TOTAL);
  }

  private static Limit limit(
      String name,
      String meaning,
      int enable,
      int state,
      ToDoubleFunction<AnalogInput> get,
      ObjDoubleConsumer<AnalogInput> set) {
    return new Limit(
        real(name + "SP", "Limit of the " + meaning + ".", get).buffered().parameter(set),
        option(name + "ENBL", enable, "Enable the " + meaning + "."),
        status(name, state, "VAL is in the " + meaning + " zone.").build());
  }

  private static Field delay(
      String name,
      String bit,
      ToDoubleFunction<AnalogInput> getMs,
      ObjDoubleConsumer<AnalogInput> setMs) {
    return Field.of(
            name,
            UINT16,
            "Delay of " + bit + ", 0.1 s.",
            (AnalogInput v) -> getMs.applyAsDouble(v) / 100)
        .buffered()
        .parameter((v, x) -> setMs.accept(v, x * 100));
  }

  private static Field sta2(String name, int mask, String description) {
    return Field.bit("STA2." + name, mask, description, AnalogInput::sta2).build();
  }

  private static Field.Builder<AnalogInput> real(
      String name, String description, ToDoubleFunction<AnalogInput> get) {
    return Field.of(name, FLOAT, description, get);
  }

  private static Field.Builder<AnalogInput> total(
      String name, String description, ToDoubleFunction<AnalogInput> get) {
    return Field.of(name, DOUBLE, description, get);
  }
}
