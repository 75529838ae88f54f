package org.tspagg.solver.compare;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tspagg.core.aggregation.Aggregation;
import org.tspagg.core.aggregation.Aggregator;
import org.tspagg.core.aggregation.Method;
import org.tspagg.core.budget.Budget;
import org.tspagg.core.lattice.LatticeForm;
import org.tspagg.core.model.LinearForm;
import org.tspagg.core.model.Model;
import org.tspagg.core.model.Row;
import org.tspagg.solver.Strategy;

/** The size of a model's rows, as a strategy rewrites them. A tour's own rows are not counted. */
public record Shape(int rows, BigInteger largestCoefficient) {
  static @Nullable Shape of(Model model, Strategy strategy, Budget budget) {
    return switch (strategy) {
      case AUTO, PLAIN -> asWritten(model);
      case AGGREGATE -> aggregated(model, budget);
      case LATTICE ->
          LatticeForm.of(model, budget) instanceof LatticeForm.Reformulated form
              ? asWritten(form.model())
              : null;
    };
  }

  private static Shape asWritten(Model model) {
    return ofForms(model.rows().stream().map(Row::form).toList());
  }

  private static @Nullable Shape aggregated(Model model, Budget budget) {
    List<Row> rows = model.rows();
    List<Integer> equations =
        IntStream.range(0, rows.size()).filter(row -> rows.get(row).isEquation()).boxed().toList();
    if (equations.isEmpty()) {
      return asWritten(model);
    }
    Stream<LinearForm> others = rows.stream().filter(row -> !row.isEquation()).map(Row::form);
    return Aggregator.aggregate(model, equations, Method.SMALLEST, budget)
            instanceof Aggregation.Merged merged
        ? ofForms(Stream.concat(others, Stream.of(merged.form())).toList())
        : null;
  }

  private static Shape ofForms(List<LinearForm> forms) {
    return new Shape(
        forms.size(),
        forms.stream()
            .map(LinearForm::largestCoefficient)
            .reduce(BigInteger.ZERO, BigInteger::max));
  }
}
