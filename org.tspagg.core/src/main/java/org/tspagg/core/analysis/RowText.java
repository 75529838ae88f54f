package org.tspagg.core.analysis;

import java.math.BigInteger;
import org.tspagg.core.model.LinearForm;
import org.tspagg.core.model.Model;
import org.tspagg.core.model.Row;
import org.tspagg.core.text.Phrases;

/** A row as a message quotes it, cut short if it is long. */
final class RowText {
  private static final int MOST_TERMS = 8;

  private RowText() {}

  static String of(Row row, Model model) {
    LinearForm form = row.form();
    StringBuilder text = new StringBuilder(form.size() == 0 ? "0" : "");
    for (int term = 0; term < Math.min(form.size(), MOST_TERMS); term++) {
      BigInteger size = form.coefficient(term).abs();
      boolean negative = form.coefficient(term).signum() < 0;
      text.append(term == 0 ? (negative ? "-" : "") : (negative ? " - " : " + "));
      text.append(size.equals(BigInteger.ONE) ? "" : Phrases.number(size) + " ");
      text.append(model.variables().get(form.variable(term)).name());
    }
    text.append(form.size() > MOST_TERMS ? " + ... " : " ");
    return text + row.relation().symbol() + " " + Phrases.number(row.rhs());
  }
}
