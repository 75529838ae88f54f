package org.tspagg.bench.run;

/** One solver's run on one instance. */
public record Entry(Answer answer, Timed process) {}
