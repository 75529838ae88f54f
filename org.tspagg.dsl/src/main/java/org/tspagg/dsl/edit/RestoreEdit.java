package org.tspagg.dsl.edit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.tspagg.dsl.Compilation;
import org.tspagg.dsl.symbol.Symbol;
import org.tspagg.dsl.syntax.OriginalMark;
import org.tspagg.dsl.syntax.ParsedStatement;
import org.tspagg.dsl.syntax.ParsedStatement.Kind;
import org.tspagg.dsl.text.Source;
import org.tspagg.dsl.text.Span;
import org.tspagg.dsl.text.TextEdit;

/** Undoes an aggregation from the comments that it left. */
public final class RestoreEdit {
  private final Compilation compilation;
  private final Source source;
  private final Map<Integer, Parts> marks = new HashMap<>();

  /** The spans of added statements include their notes. */
  private record Parts(
      List<Span> originals, List<Span> slacks, List<Span> rests, List<Span> aggregates) {
    boolean isAt(Span selection) {
      return !originals.isEmpty()
          && aggregates.size() == 1
          && List.of(originals, slacks, aggregates).stream()
              .flatMap(List::stream)
              .anyMatch(span -> span.isSelectedBy(selection));
    }
  }

  private RestoreEdit(Compilation compilation) {
    this.compilation = compilation;
    this.source = compilation.source();
    Map<Integer, ParsedStatement> byNextOffset = new HashMap<>();
    for (ParsedStatement statement : compilation.syntax().statements()) {
      byNextOffset.put(source.skipBlanks(statement.span().end()), statement);
    }
    for (Span comment : compilation.syntax().code().comments()) {
      ParsedStatement before = byNextOffset.get(comment.start());
      Kind kind = before == null || before.tree() == null ? Kind.UNKNOWN : before.kind();
      Span noted =
          new Span(before == null ? comment.start() : before.span().start(), comment.end());
      parts(OriginalMark.ofOriginal(source, comment)).originals().add(comment);
      parts(kind == Kind.VARIABLE ? OriginalMark.ofSlack(source, comment) : 0).slacks().add(noted);
      parts(kind == Kind.CONSTRAINT ? OriginalMark.ofRest(source, comment) : 0).rests().add(noted);
      parts(kind == Kind.CONSTRAINT ? OriginalMark.ofAggregate(source, comment) : 0)
          .aggregates()
          .add(noted);
    }
    marks.remove(0);
  }

  /** The edits, if the selection is on an aggregated constraint, its slacks or its originals. */
  public static Optional<List<TextEdit>> at(Compilation compilation, Span selection) {
    RestoreEdit restore = new RestoreEdit(compilation);
    return restore.marks.entrySet().stream()
        .filter(mark -> mark.getValue().isAt(selection))
        .max(Map.Entry.comparingByKey())
        .map(mark -> restore.edits(new OriginalMark(mark.getKey()), mark.getValue()));
  }

  private Parts parts(int mark) {
    return marks.computeIfAbsent(
        mark,
        unused ->
            new Parts(new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>()));
  }

  private List<TextEdit> edits(OriginalMark mark, Parts parts) {
    List<TextEdit> edits = new ArrayList<>();
    for (Span original : parts.originals()) {
      // An editor may have trimmed the space from an empty line.
      int length =
          mark.prefix().length()
              - (source.text().startsWith(mark.prefix(), original.start()) ? 0 : 1);
      edits.add(new TextEdit(new Span(original.start(), original.start() + length), ""));
    }
    Span aggregate = parts.aggregates().get(0);
    Set<Integer> stillUsed = usedOutside(aggregate);
    for (Span slack : parts.slacks()) {
      if (!stillUsed.contains(slack.start())) {
        edits.add(removal(slack));
      }
    }
    parts.rests().forEach(rest -> edits.add(removal(rest)));
    edits.add(removal(aggregate));
    edits.sort(Comparator.comparingInt(edit -> edit.span().start()));
    return List.copyOf(edits);
  }

  /** Where the statements start whose variables the rest of the model uses. */
  private Set<Integer> usedOutside(Span aggregate) {
    Set<Integer> starts = new HashSet<>();
    for (Symbol symbol : compilation.symbols().all()) {
      if (symbol.kind() == Symbol.Kind.VARIABLE
          && !symbol.references().stream().allMatch(aggregate::overlaps)) {
        starts.add(symbol.scope().start());
      }
    }
    return starts;
  }

  /** With the break before it, if it has its lines to itself. */
  private TextEdit removal(Span statement) {
    int line = source.lineOf(statement.start());
    boolean alone = line > 0 && source.skipBlanks(source.lineStart(line)) == statement.start();
    return new TextEdit(
        new Span(alone ? source.lineEnd(line - 1) : statement.start(), statement.end()), "");
  }
}
