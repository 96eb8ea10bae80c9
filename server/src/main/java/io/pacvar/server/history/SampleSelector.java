package io.pacvar.server.history;

import static java.util.Objects.requireNonNull;

import io.pacvar.model.Block;
import io.pacvar.model.Engine;
import io.pacvar.model.Scan;
import io.pacvar.model.Status;
import io.pacvar.model.Variable;
import io.pacvar.server.history.internal.GapMarks;
import io.pacvar.server.plant.Plant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * Decides which changes of the recorded variables become samples. Guarded by the historian's lock.
 */
final class SampleSelector {
  /** A time that is further back than this is from a clock that was set. */
  private static final long LATE_TICKS = 30_000 * Scan.TICKS_PER_MS;

  /** Why a track needs a sample, even if its value has not changed. */
  private enum Pending {
    NOTHING,
    /** A mark ends the stored samples. */
    VALUE,
    /** Samples are being dropped, and that has been marked. */
    ROOM,
    /** The next sample is the first of this run, or the first in another unit. */
    UNIT
  }

  /** The recording of one variable. Its series is its place among the recorded ones. */
  private static final class Track {
    Variable variable;
    final int series;
    float deadband;
    double value;
    int status = HistoryFile.HALTED;

    String unit = "";

    Pending pending = Pending.UNIT;

    /** The time of the last sample. */
    long stamp;

    Track(Variable variable, int series) {
      this.variable = variable;
      this.series = series;
    }

    /** The time for the next sample. That of a late one must not come before the last. */
    long next(long time) {
      stamp = time <= stamp && stamp - time < LATE_TICKS ? stamp + GapMarks.MICROSECOND : time;
      return stamp;
    }
  }

  /** By the variables' indexes. */
  private @Nullable Track[] tracks = new Track[0];

  /** All that has been recorded in this run, by place. It only grows. */
  private final List<HistoryFile.Key> recorded = new ArrayList<>();

  private final Map<HistoryFile.Key, Integer> places = new HashMap<>();

  /** The tracks that owe a sample. */
  private final Set<Track> owing = new LinkedHashSet<>();

  private List<UnitTable.Change> unitChanges = new ArrayList<>();
  private long latest;

  /**
   * The ends of stretches that were stored ahead of this recording. Each value is recorded again
   * once the time has passed one.
   */
  private final NavigableSet<Long> laterEnds = new TreeSet<>();

  private final AtomicLong dropped;

  SampleSelector(AtomicLong dropped) {
    this.dropped = dropped;
  }

  /** A recording goes on if name and type stay, and any other ends at {@code stamp}. */
  void reload(Plant plant, SampleBuffer into, long stamp) {
    Engine engine = plant.engine();
    @Nullable Track[] next = new Track[engine.variables().size()];
    for (Track track : tracks) {
      if (track == null) {
        continue;
      }
      Block now = track.variable.isRetired() ? engine.block(track.variable.name()) : track.variable;
      if (now instanceof Variable variable
          && plant.tag(variable).history()
          && variable.kind() == track.variable.kind()) {
        track.variable = variable;
        next[variable.index()] = track;
      } else {
        halt(track, into, stamp);
      }
    }
    for (Variable variable : engine.variables()) {
      Plant.Tag tag = plant.tag(variable);
      if (tag.history()) {
        Track track = next[variable.index()];
        track = track != null ? track : new Track(variable, addTrack(variable));
        track.deadband = variable.kind().isAnalog() ? tag.historyDeadband() : 0;
        if (track.pending == Pending.UNIT || !track.unit.equals(tag.unit())) {
          track.unit = tag.unit();
          markPending(track, Pending.UNIT);
        }
        next[variable.index()] = track;
      }
    }
    tracks = next;
  }

  private static HistoryFile.Key key(Variable variable) {
    return new HistoryFile.Key(variable.name(), variable.kind().name());
  }

  private int addTrack(Variable variable) {
    return places.computeIfAbsent(
        key(variable),
        key -> {
          recorded.add(key);
          return recorded.size() - 1;
        });
  }

  /** Null for a variable that has not been recorded in this run. */
  @Nullable Integer place(Variable variable) {
    return places.get(key(variable));
  }

  List<HistoryFile.Key> keysFrom(int place) {
    return List.copyOf(recorded.subList(place, recorded.size()));
  }

  /** The buffer takes marks even when full, or the last value would seem to hold for ever. */
  private void halt(Track track, SampleBuffer into, long stamp) {
    owing.remove(track);
    into.add(track.series, track.next(stamp), 0, HistoryFile.HALTED);
  }

  private void markPending(Track track, Pending pending) {
    track.pending = pending;
    owing.add(track);
  }

  /** Has every value recorded again, since the stored ones may end in a mark. */
  void recordAllAgain() {
    for (Track track : tracks) {
      if (track != null && track.pending == Pending.NOTHING) {
        markPending(track, Pending.VALUE);
      }
    }
  }

  void recordAllAgainAfter(long time) {
    laterEnds.add(time);
  }

  /**
   * What was recorded on the wrong clock is ended, or it would come into force when its time comes.
   */
  private void stepBack(SampleBuffer into) {
    for (Track track : tracks) {
      if (track != null) {
        if (track.stamp != 0) {
          halt(track, into, latest + 1);
        }
        markPending(track, Pending.UNIT);
      }
    }
    laterEnds.add(latest + GapMarks.MICROSECOND);
  }

  List<UnitTable.Change> takeUnitChanges() {
    List<UnitTable.Change> taken = unitChanges;
    unitChanges = new ArrayList<>();
    return taken;
  }

  /** The time of the last scan, or of a sample that was taken after it. */
  long latest() {
    return latest;
  }

  void follow(Scan scan, SampleBuffer into, long stamp) {
    if (latest - stamp >= LATE_TICKS) {
      stepBack(into);
    }
    while (!laterEnds.isEmpty() && laterEnds.first() < stamp) {
      laterEnds.pollFirst();
      recordAllAgain();
    }
    latest = latest > stamp && latest - stamp < LATE_TICKS ? latest : stamp;
    if (recorded.isEmpty()) {
      return;
    }
    while (!owing.isEmpty() && into.room() > 0) {
      record(owing.iterator().next(), into, stamp);
    }
    for (int i = 0; i < scan.changeCount(); i++) {
      Track track = scan.changed(i) instanceof Variable variable ? tracks[variable.index()] : null;
      if (track != null) {
        record(track, into, stamp);
      }
    }
  }

  /** Only the scan thread changes the answer, and so it needs no lock there. */
  boolean isRecorded(Variable variable) {
    return tracks[variable.index()] != null;
  }

  /** Records a state that a variable has passed through. */
  void follow(Variable variable, SampleBuffer into, long stamp) {
    record(requireNonNull(tracks[variable.index()]), into, stamp);
  }

  private void record(Track track, SampleBuffer into, long time) {
    int status = track.variable.quality();
    double value = Status.isBad(status) ? 0 : track.variable.value();
    boolean changed = status != track.status || !(Math.abs(value - track.value) <= track.deadband);
    if (!changed && (track.pending == Pending.NOTHING || into.room() <= 0)) {
      return;
    }
    long stamp = track.next(time);
    latest = Math.max(latest, stamp);
    track.status = status;
    track.value = value;
    if (track.pending == Pending.UNIT) {
      unitChanges.add(new UnitTable.Change(track.series, stamp, track.unit));
    }
    if (into.room() > 0) {
      into.add(track.series, stamp, value, status);
      if (track.pending != Pending.NOTHING) {
        track.pending = Pending.NOTHING;
        owing.remove(track);
      }
      return;
    }
    dropped.incrementAndGet();
    if (track.pending != Pending.ROOM) {
      into.add(track.series, stamp, 0, GapMarks.LOST);
      markPending(track, Pending.ROOM);
    }
  }
}
