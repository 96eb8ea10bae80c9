package io.pacvar.server.released;

import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.uint;

import io.pacvar.nodeset.Ids;
import io.pacvar.server.testing.Client;
import io.pacvar.server.testing.Watch;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.types.builtin.ByteString;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.DateTime;
import org.eclipse.milo.opcua.stack.core.types.builtin.LocalizedText;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.QualifiedName;
import org.eclipse.milo.opcua.stack.core.types.enumerated.TimestampsToReturn;
import org.eclipse.milo.opcua.stack.core.types.structured.HistoryData;
import org.eclipse.milo.opcua.stack.core.types.structured.HistoryEvent;
import org.eclipse.milo.opcua.stack.core.types.structured.HistoryEventFieldList;
import org.eclipse.milo.opcua.stack.core.types.structured.HistoryReadDetails;
import org.eclipse.milo.opcua.stack.core.types.structured.HistoryReadValueId;
import org.eclipse.milo.opcua.stack.core.types.structured.ReadEventDetails;
import org.eclipse.milo.opcua.stack.core.types.structured.ReadRawModifiedDetails;

/** Everything that the released data folder holds, as a client and the commands show it. */
final class Contents {
  private static final List<String> NAMES =
      List.of(
          "LT.HISP",
          "LT.HYST",
          "LT.CHID",
          "LT.PRM",
          "LT.STA.ALDIS",
          "CURVE.OPTR",
          "CURVE.PRM.PWLENBL",
          "FT.TOTAL",
          "FT.TOTAL_BATCH",
          "FQ.VALI",
          "PT.VAL",
          "PT.STA.FRC",
          "PT.ForcedBy",
          "PT.ForcedSince",
          "TT.VAL",
          "TT.STA.SML",
          "CALC.VAL",
          "CHAI.9.VAL",
          "CHAI.9.STA.FRC",
          "CHAI.9.ForcedSince",
          "LV.VAL",
          "AO.VAL",
          "AO.STA.FRC",
          "DO.VAL",
          "PT.LevelAlarm.ActiveState.Id",
          "PT.LevelAlarm.AckedState.Id",
          "PT.LevelAlarm.Comment",
          "PT.LevelAlarm.ClientUserId",
          "PT.LevelAlarm.Severity",
          "CALC.LevelAlarm.ActiveState.Id",
          "CALC.LevelAlarm.AckedState.Id");

  /** How many of the event fields the release's listing has. */
  private static final int RECORDED_FIELDS = 15;

  private Contents() {}

  /** The stored values, then the history up to a time. */
  static List<String> read(Client client, Instant until) throws UaException {
    var lines = new ArrayList<String>();
    NAMES.forEach(name -> lines.add(name + " = " + text(client.value(name))));
    var start = new DateTime(Instant.EPOCH);
    var end = new DateTime(until);
    for (String name : List.of("PT.VAL", "CALC.VAL", "DO.VAL")) {
      var raw = new ReadRawModifiedDetails(false, start, end, uint(0), false);
      for (DataValue sample :
          history(client, Ids.plant(name), raw, HistoryData.class).getDataValues()) {
        lines.add(
            String.join(
                " ",
                name,
                text(sample.sourceTime()),
                text(sample.value().value()),
                Client.name(sample.statusCode())));
      }
    }
    var events = new ReadEventDetails(uint(0), start, end, Watch.filter());
    for (HistoryEventFieldList event :
        history(client, NodeIds.Server, events, HistoryEvent.class).getEvents()) {
      lines.add(
          "event "
              + Stream.of(event.getEventFields())
                  .limit(RECORDED_FIELDS)
                  .map(field -> text(field.value()))
                  .toList());
    }
    return lines;
  }

  private static <T> T history(
      Client client, NodeId node, HistoryReadDetails details, Class<T> type) throws UaException {
    var id = new HistoryReadValueId(node, null, QualifiedName.NULL_VALUE, ByteString.NULL_VALUE);
    return client.decode(
        client
            .milo
            .historyRead(details, TimestampsToReturn.Source, false, List.of(id))
            .getResults()[0]
            .getHistoryData(),
        type);
  }

  private static String text(Object value) {
    if (value instanceof DateTime time) {
      return time.getJavaInstant().toString();
    }
    if (value instanceof LocalizedText localized) {
      return String.valueOf(localized.text());
    }
    if (value instanceof NodeId id) {
      return id.toParseableString();
    }
    if (value instanceof ByteString bytes) {
      return HexFormat.of().formatHex(bytes.bytesOrEmpty());
    }
    return value instanceof Object[] array ? Arrays.toString(array) : String.valueOf(value);
  }
}
