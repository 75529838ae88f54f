package org.tspagg.core.graph;

/** A pair of nodes, counted from 0. */
public record Edge(int from, int to) {}
