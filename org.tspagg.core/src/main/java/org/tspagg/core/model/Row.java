package org.tspagg.core.model;

import java.math.BigInteger;
import java.util.List;
import org.tspagg.core.input.Place;

/**
 * One linear constraint.
 *
 * @param name as users see it: {@code load}, {@code row[2]}, or {@code line 7} if they gave none
 */
public record Row(String name, LinearForm form, Relation relation, BigInteger rhs, Place place) {
  public Row(String name, LinearForm form, Relation relation, BigInteger rhs) {
    this(name, form, relation, rhs, Place.NOWHERE);
  }

  public boolean isEquation() {
    return relation == Relation.EQUAL;
  }

  public Bounds allowed() {
    return relation.allowed(rhs);
  }

  public boolean holdsAt(List<BigInteger> values) {
    return allowed().contains(form.valueAt(values));
  }
}
