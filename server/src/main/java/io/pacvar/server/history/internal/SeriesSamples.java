package io.pacvar.server.history.internal;

import io.pacvar.server.history.Sample;
import java.util.List;

/**
 * Samples of one series that are read together.
 *
 * @param series the id in history.db
 */
public record SeriesSamples(int series, Source source, List<Sample> samples) {
  /** What is known of the samples' order of writing. */
  public enum Source {
    /** Not packed yet, so they have not been read before. */
    RECENT,
    /** Packed in the order of writing. The first ones may have been read while they were recent. */
    PACKED,
    /** Packed with samples that were written out of order. Any of them may have been read. */
    BACKDATED
  }
}
