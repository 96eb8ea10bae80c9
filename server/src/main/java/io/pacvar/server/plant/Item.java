package io.pacvar.server.plant;

import io.pacvar.server.Texts;
import java.util.List;

/**
 * A piece of a plant file or a tag list, with its line. Scalars stay text until a key types them.
 */
sealed interface Item {
  int line();

  record Scalar(int line, String text) implements Item {}

  /** A cell that is not to be trusted, and why. Reading it is an error; ignoring it is not. */
  record Faulty(int line, String problem) implements Item {}

  record Sequence(int line, List<Item> items) implements Item {}

  /** The key at each index goes with the value at that index. */
  record Mapping(int line, List<Key> keys, List<Item> values) implements Item {}

  /** A key as written, and {@link Texts#fold folded}. */
  record Key(String text, String folded) {
    static Key of(String text) {
      return new Key(text, Texts.fold(text));
    }
  }
}
