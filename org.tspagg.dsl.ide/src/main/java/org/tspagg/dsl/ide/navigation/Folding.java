package org.tspagg.dsl.ide.navigation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeKind;
import org.tspagg.dsl.ide.document.Snapshot;
import org.tspagg.dsl.syntax.ParsedStatement;
import org.tspagg.dsl.syntax.SyntaxTree;
import org.tspagg.dsl.text.Source;
import org.tspagg.dsl.text.Span;

/** What can be folded: statements of several lines, block comments and runs of comment lines. */
public final class Folding {
  private Folding() {}

  public static List<FoldingRange> of(Snapshot snapshot) {
    Source source = snapshot.source();
    SyntaxTree syntax = snapshot.compilation().syntax();
    List<FoldingRange> ranges = comments(source, syntax.code().comments());
    for (ParsedStatement statement : syntax.statements()) {
      FoldingRange range = lines(source, statement.span());
      if (endsWithBracketLine(source, statement.span())) {
        range.setEndLine(range.getEndLine() - 1);
      }
      ranges.add(range);
    }
    return ranges.stream()
        .filter(range -> range.getEndLine() > range.getStartLine())
        .sorted(Comparator.comparingInt(FoldingRange::getStartLine))
        .toList();
  }

  private static List<FoldingRange> comments(Source source, List<Span> comments) {
    List<FoldingRange> ranges = new ArrayList<>();
    for (Span comment : comments) {
      FoldingRange range = lines(source, comment);
      if (!source
          .text(new Span(source.lineStart(range.getStartLine()), comment.start()))
          .isBlank()) {
        continue;
      }
      FoldingRange last = ranges.isEmpty() ? null : ranges.get(ranges.size() - 1);
      if (last != null && last.getEndLine() + 1 == range.getStartLine()) {
        last.setEndLine(range.getEndLine());
      } else {
        range.setKind(FoldingRangeKind.Comment);
        ranges.add(range);
      }
    }
    return ranges;
  }

  /** Such a line stays in view, as editors leave it in other languages. */
  private static boolean endsWithBracketLine(Source source, Span span) {
    int lastLine = source.lineStart(source.lineOf(span.end()));
    return lastLine > span.start()
        && source.text(new Span(lastLine, span.end())).matches("[\\s\\]});]+");
  }

  private static FoldingRange lines(Source source, Span span) {
    return new FoldingRange(source.lineOf(span.start()), source.lineOf(span.end()));
  }
}
