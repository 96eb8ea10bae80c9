package io.pacvar.model;

/** Who gives a command, and from which address. */
public record Actor(String user, Role role, String origin) {}
