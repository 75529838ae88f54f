package org.tspagg.dsl.lowering;

import java.util.List;

/** What follows {@code where}. Its parts are tried from the left, and only as far as needed. */
interface Condition {
  Condition ALWAYS = new Junction(List.of(), false);

  boolean holds(Expansion expansion);

  /** An {@code or} if one true part decides it, an {@code and} if one false part does. */
  record Junction(List<Condition> parts, boolean deciding) implements Condition {
    @Override
    public boolean holds(Expansion expansion) {
      for (Condition part : parts) {
        if (part.holds(expansion) == deciding) {
          return deciding;
        }
      }
      return !deciding;
    }
  }

  record Not(Condition inner) implements Condition {
    @Override
    public boolean holds(Expansion expansion) {
      expansion.meter.step(1);
      return !inner.holds(expansion);
    }
  }

  record Compared(Formula left, Sign sign, Formula right) implements Condition {
    @Override
    public boolean holds(Expansion expansion) {
      Rational difference =
          expansion.meter.add(left.value(expansion), right.value(expansion).negate());
      return sign.holds(difference.signum());
    }
  }
}
