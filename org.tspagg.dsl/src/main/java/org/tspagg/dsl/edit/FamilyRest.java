package org.tspagg.dsl.edit;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.List;
import java.util.StringJoiner;
import org.tspagg.dsl.syntax.ParsedStatement;
import org.tspagg.dsl.text.Source;
import org.tspagg.dsl.text.Span;
import org.tspagg.dsl.xtext.ast.ConstraintStatement;
import org.tspagg.dsl.xtext.ast.Disjunction;
import org.tspagg.dsl.xtext.ast.Expression;
import org.tspagg.dsl.xtext.ast.Loop;

/** Writes a family again, with a condition that leaves some members out. */
final class FamilyRest {
  private FamilyRest() {}

  static String of(Source source, ParsedStatement family, Collection<List<Long>> leftOut) {
    Loop loop = ((ConstraintStatement) requireNonNull(family.tree())).getFamily();
    Expression filter = loop.getFilter();
    StringJoiner condition = new StringJoiner(" and ", filter == null ? " where " : "", "");
    if (filter != null) {
      String written = source.text(Span.of(filter));
      condition.add(filter instanceof Disjunction ? "(" + written + ")" : written);
    }
    leftOut.forEach(member -> condition.add(excluding(source, loop, member)));
    int from = filter == null ? loop.getEnd() : filter.getStart();
    return source.text(new Span(family.span().start(), from))
        + condition
        + source.text(new Span(loop.getEnd(), family.span().end()));
  }

  private static String excluding(Source source, Loop loop, List<Long> member) {
    StringJoiner differences = new StringJoiner(" or ");
    for (int axis = 0; axis < member.size(); axis++) {
      String index = source.text(Span.of(loop.getAxes().get(axis).getIndex()));
      differences.add(index + " != " + member.get(axis));
    }
    return member.size() == 1 ? differences.toString() : "(" + differences + ")";
  }
}
