package org.tspagg.core.analysis;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.tspagg.core.budget.Budget;
import org.tspagg.core.lattice.LatticeForm;
import org.tspagg.core.model.Bounds;
import org.tspagg.core.model.Model;
import org.tspagg.core.model.Relation;
import org.tspagg.core.model.Row;
import org.tspagg.core.simplex.Fraction;
import org.tspagg.core.simplex.Simplex;

/**
 * Looks for one solution of a small model whose numbers may be huge and whose variables may be
 * unbounded: exact branch and bound on the coordinates of a reduced lattice, longest vector first.
 */
final class LatticeSearch {
  private static final int MOST_VARIABLES = 40;
  private static final int MOST_CELLS = 4_000;

  /** Nodes times cells of the tableau. */
  private static final int MOST_WORK = 400_000;

  private LatticeSearch() {}

  static Proof of(Model model, Budget budget) {
    if (model.variables().size() > MOST_VARIABLES || cells(model) > MOST_CELLS) {
      return new Proof.Open();
    }
    // The basis is scaled by the ranges, so tight ones matter.
    if (!(BoundPropagation.of(model, budget) instanceof Propagation.Tightened tightened)) {
      return new Proof.Exhausted();
    }
    LatticeForm form = LatticeForm.of(Fragment.within(model, tightened.bounds()), budget);
    if (form instanceof LatticeForm.Reformulated lattice) {
      Proof proof = branchAndBound(lattice.model(), budget);
      return proof instanceof Proof.Witness found
          ? new Proof.Witness(lattice.lift(found.values()))
          : proof;
    }
    return form instanceof LatticeForm.Infeasible ? new Proof.Exhausted() : new Proof.Open();
  }

  private static long cells(Model model) {
    return (model.variables().size() + 1L) * (model.rows().size() + 1L);
  }

  private static Proof branchAndBound(Model model, Budget budget) {
    Simplex simplex = inLowestTerms(model);
    Deque<List<Bounds>> open = new ArrayDeque<>();
    open.push(new Domains(model).all());
    for (long nodes = MOST_WORK / cells(model); !open.isEmpty(); nodes--) {
      List<Bounds> box = open.pop();
      for (int variable = 0; variable < box.size(); variable++) {
        simplex.setBounds(variable, box.get(variable));
      }
      Simplex.End end = nodes == 0 ? Simplex.End.STOPPED : simplex.solve(budget);
      if (end == Simplex.End.STOPPED) {
        return new Proof.Open();
      }
      if (end != Simplex.End.INFEASIBLE) {
        List<BigInteger> whole = leadingIntegers(simplex, box.size());
        if (whole.size() == box.size()) {
          return new Proof.Witness(whole);
        }
        branch(box, whole.size(), simplex.value(whole.size()), open);
      }
    }
    return new Proof.Exhausted();
  }

  /** Rounding each row's bounds to multiples of its gcd cuts off points between the integers. */
  private static Simplex inLowestTerms(Model model) {
    List<Direction> directions = model.rows().stream().map(Direction::of).toList();
    List<Row> rows = new ArrayList<>();
    for (Direction direction : directions) {
      rows.add(new Row("", direction.form(), Relation.EQUAL, BigInteger.ZERO));
    }
    Simplex simplex = new Simplex(model.withRows(rows));
    for (int row = 0; row < rows.size(); row++) {
      simplex.setBounds(model.variables().size() + row, directions.get(row).allowed());
    }
    return simplex;
  }

  private static List<BigInteger> leadingIntegers(Simplex simplex, int variables) {
    List<BigInteger> whole = new ArrayList<>();
    while (whole.size() < variables) {
      Fraction value = simplex.value(whole.size());
      if (!value.floor().equals(value.ceiling())) {
        break;
      }
      whole.add(value.floor());
    }
    return whole;
  }

  /** The side towards 0 is tried first, so that the search does not wander off along a ray. */
  private static void branch(
      List<Bounds> box, int variable, Fraction value, Deque<List<Bounds>> open) {
    Bounds down = new Bounds(null, value.floor());
    Bounds up = new Bounds(value.ceiling(), null);
    for (Bounds side : value.signum() > 0 ? List.of(up, down) : List.of(down, up)) {
      List<Bounds> child = new ArrayList<>(box);
      child.set(variable, box.get(variable).intersect(side));
      open.push(child);
    }
  }
}
