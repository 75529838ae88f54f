package org.tspagg.core.lattice;

import java.util.function.Predicate;

/**
 * A snapshot of the integer solutions as seen from the centre of a box: a reduced basis, and an
 * origin near the centre. It is read only, so threads may share it.
 */
final class Coset {
  /** The share by which radii are widened before a node is cut off. */
  static final double MARGIN = 1e-5;

  /** Rounding errors are about 2⁻⁵³ of the longest vector, times the dimension or its square. */
  private static final double LONGEST_VECTOR = 0x1p16;

  /** The share of the squared radius that Hölder's inequality leaves to a node, in effect. */
  private static final double HOLDER_SHARE = 0.68;

  private final Box box;
  private final Basis basis;
  private final long[] origin;
  private final Tree tree;
  private final double[] target;

  /** The part of every point's offset that is orthogonal to the lattice. */
  private final double[] fixedPart;

  /**
   * The basis must be freshly orthogonalised in the box's metric, and is copied.
   *
   * @throws ArithmeticException if the numbers are too large for the margin
   */
  Coset(Box box, Basis reduced, long[] point) {
    this.box = box;
    this.basis = reduced.copy();
    this.tree = Tree.of(basis, 0, basis.size());
    double[] steps = basis.nearestPlane(box.offsetOf(point));
    for (int level = 0; level < steps.length; level++) {
      steps[level] = -steps[level];
    }
    this.origin = basis.combine(point, steps);
    double[] offset = box.offsetOf(origin);
    this.fixedPart = basis.orthogonalPart(offset);
    this.target = basis.components(offset);
    for (int level = 0; level < target.length; level++) {
      target[level] /= -basis.component(level, level);
    }
    requireFineEnough();
  }

  /**
   * Top levels whose heights dwarf the box do no harm: there every point of the box has the
   * origin's coordinate, 0. Below them, such a point's path must add up short vectors only.
   */
  private void requireFineEnough() {
    double forcing = 4 * Math.sqrt(box.squaredRadius());
    int level = tree.levels() - 1;
    while (level >= 0 && tree.height(level) > forcing) {
      level--;
    }
    for (; level >= 0; level--) {
      if (!(tree.height(level) < LONGEST_VECTOR)) {
        throw new ArithmeticException("the lattice is too coarse for doubles");
      }
    }
  }

  Box box() {
    return box;
  }

  Basis basis() {
    return basis;
  }

  long[] origin() {
    return origin;
  }

  Tree tree() {
    return tree;
  }

  double[] target() {
    return target;
  }

  double[] fixedPart() {
    return fixedPart;
  }

  /** What a squared distance from the centre leaves to the lattice's own directions. */
  double room(double squaredRadius) {
    return squaredRadius * (1 + MARGIN) - Vectors.dot(fixedPart, fixedPart);
  }

  /** An estimate of the nodes that an exhaustive search has at a level. */
  double nodesAt(int level) {
    double room = room(HOLDER_SHARE * box.squaredRadius());
    return Math.exp(tree.logNodes(level, Math.max(room, room(box.squaredRadius()) / 3)));
  }

  double exhaustiveNodes() {
    double nodes = 0;
    for (int level = 0; level < tree.levels() && room(box.squaredRadius()) > 0; level++) {
      nodes += nodesAt(level);
    }
    return nodes;
  }

  /** Shows the point to the visitor if it is in the box. Returns whether to go on. */
  boolean visit(double[] coordinates, Predicate<long[]> visitor) {
    long[] point = basis.combine(origin, coordinates);
    return !box.mayContain(point) || visitor.test(point);
  }
}
