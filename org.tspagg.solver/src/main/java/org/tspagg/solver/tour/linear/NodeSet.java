package org.tspagg.solver.tour.linear;

/** An immutable set of nodes, quick both to walk and to test. */
public final class NodeSet {
  private final int[] members;
  private final long[] words;
  private final long fingerprint;

  /** Takes over the array, which must have no repeats. */
  public NodeSet(int... members) {
    this.members = members;
    int highest = 0;
    long sum = 0;
    for (int member : members) {
      highest = Math.max(highest, member);
      sum += Fingerprints.mix(member + 1L);
    }
    this.fingerprint = sum;
    this.words = new long[(highest >> 6) + 1];
    for (int member : members) {
      words[member >> 6] |= 1L << member;
    }
  }

  public int size() {
    return members.length;
  }

  public int member(int index) {
    return members[index];
  }

  public boolean contains(int node) {
    return node >> 6 < words.length && (words[node >> 6] & 1L << node) != 0;
  }

  public long fingerprint() {
    return fingerprint;
  }
}
