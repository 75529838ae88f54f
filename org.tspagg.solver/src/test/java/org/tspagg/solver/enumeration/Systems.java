package org.tspagg.solver.enumeration;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.tspagg.core.model.Bounds;
import org.tspagg.core.model.LinearForm;
import org.tspagg.core.model.Model;
import org.tspagg.core.model.ModelBuilder;
import org.tspagg.core.model.Objective;
import org.tspagg.core.model.Relation;
import org.tspagg.core.model.Row;

/** Builds dense systems around a planted point. */
final class Systems {
  private final Random random;
  private final ModelBuilder model = Model.builder();
  private final List<BigInteger> planted = new ArrayList<>();

  Systems(Random random) {
    this.random = random;
  }

  /** Often planted at an end of its range, where pruning is tightest. */
  Systems variable(BigInteger lower, long width) {
    long step = random.nextBoolean() ? width * random.nextInt(2) : random.nextLong(width + 1);
    model.variable("x" + planted.size(), new Bounds(lower, lower.add(BigInteger.valueOf(width))));
    planted.add(lower.add(BigInteger.valueOf(step)));
    return this;
  }

  Systems variables(int count, long width) {
    for (int index = 0; index < count; index++) {
      variable(BigInteger.ZERO, width);
    }
    return this;
  }

  /** The right-hand side is that of the planted point, plus the miss. */
  Systems rows(int count, int bits, Relation relation, long miss) {
    for (int row = 0; row < count; row++) {
      LinearForm form = form(bits);
      model.row(new Row("r", form, relation, form.valueAt(planted).add(BigInteger.valueOf(miss))));
    }
    return this;
  }

  /** Two rows that keep one sum within a distance of its planted value. */
  Systems band(int bits, long distance) {
    LinearForm form = form(bits);
    for (LinearForm side : List.of(form, form.negate())) {
      BigInteger rhs = side.valueAt(planted).add(BigInteger.valueOf(distance));
      model.row(new Row("band", side, Relation.AT_MOST, rhs));
    }
    return this;
  }

  Systems objective(int bits) {
    LinearForm form = form(bits);
    model.objective(random.nextBoolean() ? Objective.minimize(form) : Objective.maximize(form));
    return this;
  }

  List<BigInteger> planted() {
    return planted;
  }

  Model build() {
    return model.build();
  }

  private LinearForm form(int bits) {
    BigInteger shift = random.nextBoolean() ? BigInteger.ZERO : BigInteger.ONE.shiftLeft(bits - 1);
    LinearForm.Builder form = LinearForm.builder();
    for (int variable = 0; variable < planted.size(); variable++) {
      form.add(variable, new BigInteger(bits, random).subtract(shift));
    }
    return form.build();
  }
}
