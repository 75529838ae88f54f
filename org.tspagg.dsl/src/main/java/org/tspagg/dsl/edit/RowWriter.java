package org.tspagg.dsl.edit;

import java.math.BigInteger;
import java.util.function.IntFunction;
import org.tspagg.core.model.LinearForm;
import org.tspagg.core.model.Relation;
import org.tspagg.dsl.text.Source;

/** Writes a row as the text would, over as many lines as it needs. */
record RowWriter(Source source, IntFunction<String> spelling) {
  private static final int WIDTH = 100;
  private static final String CONTINUATION = "    ";

  /** The column is where the row will start in its line. */
  String write(LinearForm form, Relation relation, BigInteger rhs, int column) {
    StringBuilder text = new StringBuilder(form.size() == 0 ? "0" : term(form, 0));
    int lineStart = -column;
    for (int term = 1; term <= form.size() || term == 1; term++) {
      String piece = term < form.size() ? term(form, term) : relation.symbol() + " " + rhs;
      if (text.length() - lineStart + piece.length() >= WIDTH) {
        lineStart = text.append(source.lineBreak()).length();
        text.append(CONTINUATION);
      } else {
        text.append(' ');
      }
      text.append(piece);
    }
    return text.toString();
  }

  private String term(LinearForm form, int term) {
    BigInteger coefficient = form.coefficient(term);
    boolean negative = coefficient.signum() < 0;
    String sign = term == 0 ? (negative ? "-" : "") : negative ? "- " : "+ ";
    String size = coefficient.abs().equals(BigInteger.ONE) ? "" : coefficient.abs() + " ";
    return sign + size + spelling.apply(form.variable(term));
  }
}
