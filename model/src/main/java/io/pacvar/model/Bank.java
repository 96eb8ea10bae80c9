package io.pacvar.model;

/** A series of channels numbered from 1. The N banks hold PACFramework's network signals. */
public enum Bank {
  DI(Kind.DI),
  DO(Kind.DO),
  AI(Kind.AI),
  AO(Kind.AO),
  NDI(Kind.DI),
  NDO(Kind.DO),
  NAI(Kind.AI),
  NAO(Kind.AO);

  private final Kind kind;

  Bank(Kind kind) {
    this.kind = kind;
  }

  public Kind kind() {
    return kind;
  }

  public boolean isNetwork() {
    return compareTo(NDI) >= 0;
  }

  /** The name of a channel, such as CHAI.1. */
  public String channelName(int id) {
    return "CH" + name() + "." + id;
  }
}
