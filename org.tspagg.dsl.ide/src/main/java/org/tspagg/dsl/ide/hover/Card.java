package org.tspagg.dsl.ide.hover;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A hover's title and facts, all plain text until they are written as Markdown. */
final class Card {
  private static final Pattern MARKUP =
      Pattern.compile("[\\\\`*_\\[\\]<>&#|~$!@]|:(?=//)|(?<=www)\\.");

  private final String kind;
  private final String name;
  private final List<String> facts = new ArrayList<>();

  Card(String kind, String name) {
    this.kind = kind;
    this.name = name;
  }

  void add(String fact) {
    if (!fact.isEmpty()) {
      facts.add(fact);
    }
  }

  String plain() {
    return kind
        + " "
        + name
        + facts.stream().map(fact -> "\n" + fact).collect(Collectors.joining());
  }

  String markdown() {
    return kind
        + " **"
        + escaped(name)
        + "**"
        + facts.stream().map(fact -> "\n\n" + escaped(fact)).collect(Collectors.joining());
  }

  private static String escaped(String text) {
    return MARKUP.matcher(text.replaceAll("\\s+", " ").strip()).replaceAll("\\\\$0");
  }
}
