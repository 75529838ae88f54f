package org.tspagg.core.testing;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TEN;
import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.tspagg.core.model.Bounds;
import org.tspagg.core.model.LinearForm;
import org.tspagg.core.model.Model;
import org.tspagg.core.model.ModelBuilder;
import org.tspagg.core.model.Objective;
import org.tspagg.core.model.Relation;
import org.tspagg.core.model.Row;
import org.tspagg.core.model.Variable;

/** Seeded models made to mislead floating point or to keep a branch and bound going for ever. */
public final class HardModels {
  private HardModels() {}

  /**
   * Rows and an objective that are small multiples of one vector of numbers near {@code 10^digits},
   * off by a few units, with big-M terms among them. Brute force can solve it.
   */
  public static Model nearlyParallel(long seed, int variables, int digits) {
    Random random = new Random(seed);
    ModelBuilder model = Model.builder();
    BigInteger scale = TEN.pow(digits);
    List<BigInteger> planted = new ArrayList<>();
    List<BigInteger> direction = new ArrayList<>();
    for (int index = 0; index < variables; index++) {
      int lower = variables > 6 ? 0 : random.nextInt(-2, 2);
      int upper = lower + (variables > 6 ? 1 : random.nextInt(1, 4));
      model.variable("x" + index, Bounds.of(lower, upper));
      planted.add(BigInteger.valueOf(random.nextInt(lower, upper + 1)));
      direction.add(seed % 2 == 0 ? scale : new BigInteger(scale.bitLength(), random));
    }
    for (int row = random.nextInt(1, 5); row > 0; row--) {
      LinearForm form =
          random.nextInt(4) == 0 ? bigM(random, variables, scale) : near(random, direction);
      BigInteger rhs = form.valueAt(planted).add(small(random, random.nextInt(3)));
      model.row(new Row("r" + row, form, List.of(Relation.values()).get(random.nextInt(3)), rhs));
    }
    if (random.nextInt(4) > 0) {
      model.objective(Objective.minimize(near(random, direction)));
    }
    return model.build();
  }

  /**
   * The same problem, with the same costs, in skewed coordinates that are all free. Its bounds
   * become rows, so its relaxation is a sliver. It gains a variable that nothing restrains and one
   * with a lower bound and the given cost, which make the sliver endless.
   */
  public static Model disguised(Model model, long seed, int digits, long costOfRay) {
    Random random = new Random(seed);
    int size = model.variables().size() + 2;
    List<LinearForm> basis = new ArrayList<>();
    List<Variable> variables = new ArrayList<>();
    for (int index = 0; index < size; index++) {
      basis.add(LinearForm.builder().add(index, 1).build());
      variables.add(new Variable("y" + index, Bounds.FREE));
    }
    for (int shear = 0; shear < 2 * size; shear++) {
      Collections.shuffle(basis, random);
      BigInteger factor = new BigInteger(1 + digits, random).add(ONE);
      basis.set(
          0,
          basis.get(0).plus(basis.get(1).times(random.nextBoolean() ? factor : factor.negate())));
    }
    List<Row> rows = new ArrayList<>();
    for (Row row : model.rows()) {
      rows.add(new Row(row.name(), substituted(row.form(), basis), row.relation(), row.rhs()));
    }
    for (int index = 0; index < size - 2; index++) {
      rows.add(
          new Row("low" + index, basis.get(index), Relation.AT_LEAST, model.bounds(index).lower()));
      rows.add(
          new Row("high" + index, basis.get(index), Relation.AT_MOST, model.bounds(index).upper()));
    }
    LinearForm ray = basis.get(size - 1);
    rows.add(new Row("ray", ray, Relation.AT_LEAST, ZERO));
    LinearForm cost =
        substituted(model.costForm(), basis).plus(ray.times(BigInteger.valueOf(costOfRay)));
    boolean optimises = model.objective() != null || costOfRay != 0;
    return new Model(variables, rows, List.of(), optimises ? Objective.minimize(cost) : null);
  }

  private static LinearForm substituted(LinearForm form, List<LinearForm> basis) {
    LinearForm.Builder sum = LinearForm.builder();
    for (int term = 0; term < form.size(); term++) {
      sum.add(basis.get(form.variable(term)), form.coefficient(term));
    }
    return sum.build();
  }

  private static LinearForm near(Random random, List<BigInteger> direction) {
    LinearForm.Builder form = LinearForm.builder();
    BigInteger sign = random.nextBoolean() ? ONE : ONE.negate();
    for (int index = 0; index < direction.size(); index++) {
      form.add(index, direction.get(index).multiply(sign).add(small(random, 3)));
    }
    return form.build();
  }

  private static LinearForm bigM(Random random, int variables, BigInteger scale) {
    LinearForm.Builder form = LinearForm.builder();
    for (int index = 0; index < variables; index++) {
      form.add(index, random.nextInt(3) == 0 ? scale.multiply(small(random, 1)) : small(random, 9));
    }
    return form.build();
  }

  private static BigInteger small(Random random, int largest) {
    return BigInteger.valueOf(random.nextInt(-largest, largest + 1));
  }
}
