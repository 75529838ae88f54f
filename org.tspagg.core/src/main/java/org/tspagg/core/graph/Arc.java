package org.tspagg.core.graph;

/** A leg in one direction, with its cost. Nodes count from 0. */
public record Arc(int from, int to, long cost) {}
