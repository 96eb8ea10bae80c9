package io.pacvar.server.plant;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * A parsed plant file on a {@link PackedValues}. Its values become {@link Item}s only while they
 * are read.
 */
final class Document {
  private static final int SCALAR = 0;
  private static final int FAULTY = 1;
  private static final int SEQUENCE = 2;
  private static final int MAPPING = 3;

  /** Keys repeat on every row of a large plant, so the first ones met are written as numbers. */
  private static final int NUMBERED_KEYS = 1000;

  private final PackedValues tape = new PackedValues();
  private final Map<String, Integer> numbers = new HashMap<>();
  private final List<Item.Key> keys = new ArrayList<>();

  void scalar(int line, String text) {
    tape.number(line << 2 | SCALAR);
    tape.text(text);
  }

  void faulty(int line, String problem) {
    tape.number(line << 2 | FAULTY);
    tape.text(problem);
  }

  int open(int line, boolean mapping) {
    tape.number(line << 2 | (mapping ? MAPPING : SEQUENCE));
    return tape.open();
  }

  void close(int opened) {
    tape.close(opened);
  }

  void key(String text) {
    if (keys.size() < NUMBERED_KEYS
        && text.length() < 100
        && numbers.putIfAbsent(text, keys.size() + 1) == null) {
      keys.add(Item.Key.of(text));
    }
    int number = numbers.getOrDefault(text, 0);
    tape.number(number);
    if (number == 0) {
      tape.text(text);
    }
  }

  Item top() {
    return item(tape.new Cursor(0));
  }

  private Item item(PackedValues.Cursor cursor) {
    int head = cursor.number();
    int line = head >>> 2;
    if ((head & 3) <= FAULTY) {
      return (head & 3) == SCALAR
          ? new Item.Scalar(line, cursor.text())
          : new Item.Faulty(line, cursor.text());
    }
    int end = cursor.end();
    var names = new ArrayList<Item.Key>();
    IntStream.Builder places = IntStream.builder();
    while (cursor.at < end) {
      if ((head & 3) == MAPPING) {
        int number = cursor.number();
        names.add(number == 0 ? Item.Key.of(cursor.text()) : keys.get(number - 1));
      }
      places.add(cursor.at);
      skip(cursor);
    }
    int[] at = places.build().toArray();
    List<Item> values = PackedValues.view(at.length, index -> item(tape.new Cursor(at[index])));
    return (head & 3) == MAPPING
        ? new Item.Mapping(line, names, values)
        : new Item.Sequence(line, values);
  }

  private static void skip(PackedValues.Cursor cursor) {
    boolean text = (cursor.number() & 3) <= FAULTY;
    int next = text ? cursor.number() : cursor.end();
    cursor.at = text ? cursor.at + next : next;
  }
}
