package org.tspagg.dsl.lowering;

import static org.tspagg.core.text.Phrases.quote;

import com.google.common.collect.Iterables;
import java.util.List;
import java.util.regex.Pattern;
import org.eclipse.xtext.EcoreUtil2;
import org.tspagg.dsl.diagnostic.Diagnostic;
import org.tspagg.dsl.diagnostic.Fix;
import org.tspagg.dsl.diagnostic.Rule;
import org.tspagg.dsl.syntax.ParsedStatement;
import org.tspagg.dsl.syntax.Words;
import org.tspagg.dsl.text.Source;
import org.tspagg.dsl.text.Span;
import org.tspagg.dsl.text.Spelling;
import org.tspagg.dsl.text.TextEdit;
import org.tspagg.dsl.xtext.ast.Name;
import org.tspagg.dsl.xtext.ast.Reference;
import org.tspagg.dsl.xtext.ast.Statement;

/** Words the error for a name that is not declared, with its fixes. */
final class Suggestions {
  /** Each search reads every name, so a text full of unknown ones gets only so many. */
  private static final int MOST_COMPARISONS = 300_000;

  private final Source source;
  private final Names names;
  private final int afterVariables;
  private int comparisons;

  Suggestions(Source source, Names names, List<ParsedStatement> statements) {
    this.source = source;
    this.names = names;
    Span last = null;
    for (ParsedStatement statement : statements) {
      if (statement.kind() == ParsedStatement.Kind.VARIABLE && statement.tree() != null) {
        last = statement.span();
      }
    }
    this.afterVariables =
        last != null && source.endsLine(last.end())
            ? source.lineEnd(source.lineOf(last.end()))
            : -1;
  }

  Diagnostic undeclared(Reference reference, Scope.Setting setting, List<Entity.Index> indices) {
    Name name = reference.getName();
    String text = names.text(name);
    Iterable<String> known =
        Iterables.concat(indices.stream().map(index -> index.name).toList(), names.usable());
    if (Words.isQuoted(source, Span.of(name))) {
      return unknown(name, "no graph has a node " + quote(text), known);
    }
    Diagnostic diagnostic =
        unknown(name, quote(text) + " is not declared" + hint(name, text), known);
    boolean bare = reference.getMember() == null && reference.getIndices().isEmpty();
    return bare && setting.constant() == null
        ? diagnostic.withFix(declaration(name, text))
        : diagnostic;
  }

  Diagnostic unknown(Name name, String message, Iterable<String> known) {
    String meant = null;
    if (comparisons < MOST_COMPARISONS) {
      comparisons += Iterables.size(known);
      meant = Spelling.closest(names.text(name), known);
    }
    if (meant == null) {
      return Rule.UNDECLARED.at(Span.of(name), message);
    }
    String written = Words.isName(meant) ? meant : '"' + meant + '"';
    return Rule.UNDECLARED
        .at(Span.of(name), message + ": did you mean " + quote(meant) + "?")
        .withFix(new Fix("Change to " + quote(meant), new TextEdit(Span.of(name), written)));
  }

  private String hint(Name name, String text) {
    if (names.isLabel(text)) {
      return ", except as the name of a constraint or objective, which has no value";
    }
    boolean afterDigit =
        name.getStart() > 0 && Character.isDigit(source.text().charAt(name.getStart() - 1));
    return afterDigit && Pattern.matches("[eE]\\d*", text)
        ? " (numbers have no exponent: write 2 * 10^3 for 2e3)"
        : "";
  }

  /**
   * On a new line after the last variables if their line ends there, else before this statement.
   */
  private Fix declaration(Name name, String text) {
    String declaration = "var " + text + ";";
    String title = "Declare the variable " + quote(text);
    if (afterVariables >= 0) {
      return new Fix(title, TextEdit.insert(afterVariables, source.lineBreak() + declaration));
    }
    int start = EcoreUtil2.getContainerOfType(name, Statement.class).getStart();
    return new Fix(title, TextEdit.insert(start, declaration + source.lineBreak()));
  }
}
