package org.tspagg.core.analysis;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tspagg.core.budget.Budget;
import org.tspagg.core.model.Bounds;
import org.tspagg.core.model.LinearForm;
import org.tspagg.core.model.Model;
import org.tspagg.core.text.Phrases;

/**
 * Finds rows on differences, such as precedences, that chase each other in a circle whatever the
 * bounds. This is Bellman and Ford's search for a negative cycle, for a fixed number of passes;
 * sweeping in depth-first order and back lets one pass run the length of a chain.
 */
final class DifferenceCycle {
  private static final int MOST_PASSES = 64;

  /** The row says {@code to <= from + length}. */
  private record Link(int from, int to, BigInteger length, int row) {}

  private final Model model;
  private final List<List<Link>> leaving = new ArrayList<>();
  private final BigInteger[] distance;
  private final @Nullable Link[] arrival;

  private DifferenceCycle(Model model) {
    this.model = model;
    this.distance = new BigInteger[model.variables().size()];
    this.arrival = new Link[distance.length];
    Arrays.fill(distance, BigInteger.ZERO);
    model.variables().forEach(variable -> leaving.add(new ArrayList<>()));
    for (int row = 0; row < model.rows().size(); row++) {
      LinearForm form = model.rows().get(row).form();
      if (form.size() == 2 && form.coefficient(0).equals(form.coefficient(1).negate())) {
        link(
            form.variable(0), form.variable(1), Direction.of(model.rows().get(row)).allowed(), row);
      }
    }
  }

  static Proof of(Model model, Budget budget) {
    DifferenceCycle search = new DifferenceCycle(model);
    List<Integer> order = search.finishingOrder();
    for (int pass = 0; pass < MOST_PASSES && !budget.isSpent(); pass++) {
      Collections.reverse(order);
      if (!search.relax(order)) {
        break;
      }
      int onCycle = search.variableOnCycle();
      if (onCycle >= 0) {
        return search.refutation(onCycle);
      }
    }
    return new Proof.Open();
  }

  private void link(int x, int y, Bounds difference, int row) {
    if (difference.upper() != null) {
      leaving.get(y).add(new Link(y, x, difference.upper(), row));
    }
    if (difference.lower() != null) {
      leaving.get(x).add(new Link(x, y, difference.lower().negate(), row));
    }
  }

  private List<Integer> finishingOrder() {
    List<Iterator<Link>> untried = leaving.stream().map(List::iterator).toList();
    boolean[] seen = new boolean[distance.length];
    List<Integer> finished = new ArrayList<>();
    Deque<Integer> path = new ArrayDeque<>();
    for (int root = 0; root < seen.length; root++) {
      int next = root;
      do {
        if (!seen[next]) {
          seen[next] = true;
          path.push(next);
        }
        while (!path.isEmpty() && !untried.get(path.element()).hasNext()) {
          finished.add(path.pop());
        }
        next = path.isEmpty() ? root : untried.get(path.element()).next().to();
      } while (!path.isEmpty());
    }
    return finished;
  }

  private boolean relax(List<Integer> order) {
    boolean changed = false;
    for (int variable : order) {
      for (Link link : leaving.get(variable)) {
        BigInteger reached = distance[variable].add(link.length());
        if (reached.compareTo(distance[link.to()]) < 0) {
          distance[link.to()] = reached;
          arrival[link.to()] = link;
          changed = true;
        }
      }
    }
    return changed;
  }

  /** A cycle among the links last used is negative. -1 if there is none. */
  private int variableOnCycle() {
    int[] walk = new int[distance.length];
    for (int start = 0; start < walk.length; start++) {
      int at = start;
      for (Link link = arrival[at]; link != null && walk[at] == 0; link = arrival[at]) {
        walk[at] = start + 1;
        at = link.from();
      }
      if (walk[at] == start + 1) {
        return at;
      }
    }
    return -1;
  }

  private Proof refutation(int start) {
    List<Integer> rows = new ArrayList<>();
    BigInteger length = BigInteger.ZERO;
    int first = start;
    for (Link link = arrival[start]; link != null; ) {
      rows.add(link.row());
      length = length.add(link.length());
      first = Math.min(first, link.from());
      link = link.from() == start ? null : arrival[link.from()];
    }
    return new Proof.Refutation(
        rows.stream().distinct().sorted().toList(),
        "They form a cycle, in which "
            + model.variables().get(first).name()
            + " would be at least "
            + Phrases.number(length.negate())
            + " more than itself.");
  }
}
