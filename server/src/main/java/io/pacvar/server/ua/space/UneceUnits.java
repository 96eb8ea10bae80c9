package io.pacvar.server.ua.space;

import static java.util.Objects.requireNonNullElse;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.milo.opcua.sdk.core.CefactEngineeringUnits;
import org.eclipse.milo.opcua.stack.core.types.builtin.LocalizedText;
import org.eclipse.milo.opcua.stack.core.types.structured.EUInformation;

/** Finds the UNECE code for a unit as people write it. */
final class UneceUnits {
  private static final String UNECE = "http://www.opcfoundation.org/UA/units/un/cefact";

  /** Spellings that the UNECE table lacks, or gives to more than one unit, with the usual code. */
  private static final Map<String, String> CODES =
      parse(
          """
      %=P1 °C=CEL degC=CEL ℃=CEL °С=CEL °F=FAH degF=FAH K=KEL bar=BAR бар=BAR mbar=MBR Pa=PAL Па=PAL kPa=KPA кПа=KPA MPa=MPA МПа=MPA psi=PS
      m=MTR м=MTR mm=MMT мм=MMT l=LTR L=LTR л=LTR m3=MTQ м3=MTQ m3/h=MQH м3/год=MQH м3/ч=MQH l/h=E32 l/min=L2 l/s=G51 kg=KGM кг=KGM t=TNE т=TNE
      kg/h=E93 t/h=E18 s=SEC min=MIN h=HUR A=AMP mA=4K V=VLT W=WTT kW=KWT кВт=KWT kWh=KWH Hz=HTZ Гц=HTZ rpm=RPM об/хв=RPM ppm=59""");

  /** Under each symbol, the first unit that has it. */
  private static final Map<String, EUInformation> BY_SYMBOL =
      Stream.of(CefactEngineeringUnits.getAll())
          .collect(
              Collectors.toUnmodifiableMap(
                  unit -> plain(requireNonNullElse(unit.getDisplayName().text(), "")),
                  unit -> unit,
                  (first, later) -> first));

  private UneceUnits() {}

  private static Map<String, String> parse(String pairs) {
    return Stream.of(pairs.split("\\s+", -1))
        .map(pair -> pair.split("=", -1))
        .collect(Collectors.toUnmodifiableMap(pair -> pair[0], pair -> pair[1]));
  }

  /** The unit under the user's own spelling; with id -1 if UNECE has no such unit. */
  static EUInformation of(String written) {
    String plain = plain(written);
    String code = CODES.get(plain);
    EUInformation known =
        code != null
            ? CefactEngineeringUnits.getByUnitId(code.chars().reduce(0, (id, c) -> id << 8 | c))
            : plain.isEmpty() ? null : BY_SYMBOL.get(plain);
    return new EUInformation(
        UNECE,
        known == null ? -1 : known.getUnitId(),
        LocalizedText.english(written),
        known == null ? LocalizedText.english(written) : known.getDescription());
  }

  private static String plain(String unit) {
    return unit.replace('³', '3').replace('²', '2');
  }
}
