package io.pacvar.server.history.internal;

import io.pacvar.server.alarms.AlarmEvent;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What follows a serial in history.db, as the file was at one moment. */
public final class HistoryBatch {
  public final List<SeriesSamples> stretches = new ArrayList<>();
  public final List<AlarmEvent> events = new ArrayList<>();

  /** For a series with packed samples here, the time of its last sample that has expired. */
  public final Map<Integer, Long> expiredTo = new HashMap<>();

  /** How many samples and events could not be read. */
  public long damaged;

  /** The serial after which the next batch begins. */
  public long reached;

  /** The file's last serial. */
  public long head;

  /** The time up to which the record is complete if nothing is left to read, and else 0. */
  public long completeTo;

  /** Whether nothing is left to read. */
  public boolean last;
}
