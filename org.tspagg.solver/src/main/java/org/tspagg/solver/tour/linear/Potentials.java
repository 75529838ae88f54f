package org.tspagg.solver.tour.linear;

/**
 * A cheap floor under the coefficient of every leg in a sum of {@link LegForm}s: a part for its
 * tail, a part for its head and a multiple of its cost. Pricing looks closely only at legs whose
 * floor is low.
 */
public final class Potentials {
  private final double[] atTail;
  private final double[] atHead;
  private final double[] perCost;
  private final double slack;

  /** Each part is lowered by {@code slack} times its size, to cover rounding. */
  public Potentials(int nodeCount, double slack) {
    this.atTail = new double[nodeCount];
    this.atHead = new double[nodeCount];
    this.perCost = new double[2 * nodeCount];
    this.slack = slack;
  }

  public double floor(int from, int to, double cost) {
    return atTail[from] + atHead[to] + perCost[2 * from + (cost < 0 ? 1 : 0)] * cost;
  }

  /** Makes the floor infinite for the legs at a node. */
  public void exclude(int node) {
    atTail[node] = Double.POSITIVE_INFINITY;
    atHead[node] = Double.POSITIVE_INFINITY;
  }

  void addAtTail(int node, double amount) {
    atTail[node] += amount - slack * Math.abs(amount);
  }

  void addAtHead(int node, double amount) {
    atHead[node] += amount - slack * Math.abs(amount);
  }

  void addAtEnds(NodeSet nodes, double amount) {
    for (int index = 0; index < nodes.size(); index++) {
      addAtTail(nodes.member(index), amount);
      addAtHead(nodes.member(index), amount);
    }
  }

  void addPerCost(int tail, double factor) {
    perCost[2 * tail] += factor - slack * Math.abs(factor);
    perCost[2 * tail + 1] += factor + slack * Math.abs(factor);
  }
}
