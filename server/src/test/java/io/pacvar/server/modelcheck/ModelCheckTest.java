package io.pacvar.server.modelcheck;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The three invariants, over every short sequence of events and some long ones. */
class ModelCheckTest {
  /** Set by .ci/run, which has the time to take every policy to five events. */
  private static final boolean FULL = Boolean.getBoolean("modelcheck.full");

  private static long assertHolds(Function<Setup, ModelCheck> check) {
    var found = new ConcurrentSkipListMap<String, String>();
    long sequences =
        Setup.all().parallelStream()
            .mapToLong(
                setup -> {
                  ModelCheck done = check.apply(setup);
                  done.violations.forEach(
                      (rule, events) ->
                          found.merge(
                              setup.kind() + ": " + rule,
                              events + " in " + setup,
                              (old, next) -> next.length() < old.length() ? next : old));
                  return done.sequences;
                })
            .sum();
    assertThat(found.entrySet()).isEmpty();
    return sequences;
  }

  @Test
  void everyShortSequenceKeepsTheInvariants() {
    long sequences =
        assertHolds(
            setup ->
                new ModelCheck(setup, ModelCheck::inMemory)
                    .everySequence(FULL ? 5 : setup.kind().isOutput() ? 3 : 4));
    System.out.println("Model check: " + sequences + " sequences");
    assertThat(sequences).isGreaterThan(FULL ? 500_000 : 50_000);
  }

  @Test
  void longSequencesKeepThem() {
    assertHolds(setup -> new ModelCheck(setup, ModelCheck::inMemory).randomSequences(11, 200, 100));
  }

  @Test
  void theyHoldOverRestartsFromTheRealStore(@TempDir Path directory) {
    assertHolds(
        setup ->
            new ModelCheck(setup, () -> ModelCheck.onDisk(directory)).randomSequences(12, 1, 60));
  }
}
