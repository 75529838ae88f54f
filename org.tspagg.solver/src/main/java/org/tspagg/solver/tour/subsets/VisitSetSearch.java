package org.tspagg.solver.tour.subsets;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.tspagg.core.budget.Budget;
import org.tspagg.core.graph.Graph;
import org.tspagg.core.model.Model;
import org.tspagg.core.solution.Incumbent;
import org.tspagg.solver.tour.formulation.Columns;
import org.tspagg.solver.tour.formulation.Formulation;

/**
 * Lists the sets of nodes that solve a tour's equations and could carry a better tour. Equations
 * with few solutions defeat a linear relaxation, but suit meeting in the middle: the nodes near the
 * depot go into a table of sums, and a depth-first search decides the others, farthest first, while
 * a tour through those taken can still be short enough.
 */
public final class VisitSetSearch {
  private static final int MOST_NODES = 128;
  private static final int MOST_TABLE_BITS = 22;

  /** Equations that more sets solve are no obstacle to branch and cut. */
  private static final int LEAST_RARITY_BITS = 9;

  private static final int STEPS_FOR_PART = 4;
  private static final int STEPS_FOR_WHOLE = 60;

  /** The last choices above the table cost less to try than to bound. */
  private static final int UNBOUNDED_LEVELS = 2;

  private final VisitRows rows;
  private final VisitCost cost;
  private final Incumbent incumbent;
  private final int[] free;
  private final int searched;
  private final SetBound partBound;
  private final SetBound wholeBound;
  private final Selection selection;
  private long steps;

  /** The model must be one to which it {@link #applies}. */
  public VisitSetSearch(Formulation formulation, Incumbent incumbent) {
    Model model = formulation.model();
    Graph graph = model.tours().get(0).graph();
    long[][] shortest = Distances.shortest(graph);
    this.rows = new VisitRows(model);
    this.cost = Objects.requireNonNull(VisitCost.of(model));
    this.incumbent = incumbent;
    this.free =
        Arrays.stream(freeNodes(formulation))
            .boxed()
            .sorted(Comparator.comparingLong(node -> -shortest[0][node] - shortest[node][0]))
            .mapToInt(Integer::intValue)
            .toArray();
    int tableBits =
        (int) Math.min(rows.rarityBits(free), Math.min(MOST_TABLE_BITS, free.length / 2));
    this.searched = free.length - tableBits;
    this.partBound = new SetBound(shortest, graph.isSymmetric());
    this.wholeBound = new SetBound(Distances.direct(graph), graph.isSymmetric());
    this.selection = new Selection(rows, cost, free, graph.size());
    IntStream.range(0, graph.size())
        .filter(node -> node == 0 || formulation.columns().lower(node) > 0)
        .forEach(selection::add);
  }

  /** Whether the model has one small tour, a cost that suits, and equations that few sets solve. */
  public static boolean applies(Formulation formulation) {
    Model model = formulation.model();
    Graph graph = model.tours().get(0).graph();
    return model.tours().size() == 1
        && graph.size() <= MOST_NODES
        && graph.costs().floor() >= 0
        && VisitCost.of(model) != null
        && new VisitRows(model).rarityBits(freeNodes(formulation)) >= LEAST_RARITY_BITS;
  }

  private static int[] freeNodes(Formulation formulation) {
    Columns columns = formulation.columns();
    return IntStream.range(1, formulation.layers().nodeCount())
        .filter(node -> columns.lower(node) < columns.upper(node))
        .toArray();
  }

  /**
   * Hands each promising set to {@code settle}, which searches its tours and says whether it
   * finished. Returns whether all sets are done with.
   */
  public boolean run(Predicate<BitSet> settle, Budget budget) {
    long[] keys = Arrays.stream(free, searched, free.length).mapToLong(rows::key).toArray();
    return search(0, new SubsetTable(keys), settle, budget);
  }

  private boolean search(int level, SubsetTable table, Predicate<BitSet> settle, Budget budget) {
    if (++steps % 1024 == 0 && budget.isSpent()) {
      return false;
    }
    if (!selection.canComplete(level)) {
      return true;
    }
    if (level == searched) {
      return completeFromTable(table, settle, budget);
    }
    if (!search(level + 1, table, settle, budget)) {
      return false;
    }
    selection.add(free[level]);
    boolean finished =
        (level < searched - UNBOUNDED_LEVELS && isTooLong(partBound, level + 1, STEPS_FOR_PART))
            || search(level + 1, table, settle, budget);
    selection.removeLast();
    return finished;
  }

  private boolean completeFromTable(SubsetTable table, Predicate<BitSet> settle, Budget budget) {
    boolean finished = true;
    int subset = table.first(rows.targetKey() - selection.key());
    for (; finished && subset != SubsetTable.NONE; subset = table.next(subset)) {
      for (int rest = subset; rest != 0; rest &= rest - 1) {
        selection.add(free[searched + Integer.numberOfTrailingZeros(rest)]);
      }
      if (selection.canComplete(free.length)
          && !isTooLong(wholeBound, free.length, STEPS_FOR_WHOLE)) {
        finished = settle.test(selection.asSet());
      }
      for (int rest = subset; rest != 0; rest &= rest - 1) {
        selection.removeLast();
      }
      finished &= ++steps % 1024 != 0 || !budget.isSpent();
    }
    return finished;
  }

  private boolean isTooLong(SetBound bound, int level, int effort) {
    long limit = cost.lengthLimit(selection.leastPrice(level), incumbent.standing());
    return limit < 0 || bound.exceeds(selection.nodes(), selection.size(), limit, effort);
  }
}
