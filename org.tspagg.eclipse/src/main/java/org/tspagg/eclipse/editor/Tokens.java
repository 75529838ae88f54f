package org.tspagg.eclipse.editor;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.Region;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.SemanticTokensLegend;
import org.tspagg.eclipse.document.Positions;

/** The coloured stretches of a text, in order. */
record Tokens(List<Token> all) {
  static final Tokens NONE = new Tokens(List.of());

  record Token(int start, int end, Style style) {}

  /** Reads the protocol's five numbers a token, whose places are relative to the token before. */
  static Tokens decode(List<Integer> data, SemanticTokensLegend legend, Positions positions) {
    int readonly = 1 << legend.getTokenModifiers().indexOf("readonly");
    List<Token> tokens = new ArrayList<>();
    int line = 0;
    int start = 0;
    for (int at = 0; at < data.size(); at += 5) {
      if (data.get(at) > 0) {
        line += data.get(at);
        start = positions.offset(new Position(line, 0));
      }
      start += data.get(at + 1);
      String type = legend.getTokenTypes().get(data.get(at + 3));
      Style style = Style.of(type, (data.get(at + 4) & readonly) != 0);
      if (style != Style.PLAIN) {
        tokens.add(new Token(start, start + data.get(at + 2), style));
      }
    }
    return new Tokens(tokens);
  }

  /** A guess that keeps the colours still until the server has seen an edit. */
  Tokens afterEdit(int offset, int removed, int inserted) {
    int growth = inserted - removed;
    List<Token> moved = new ArrayList<>(all.size());
    for (Token token : all) {
      if (token.end < offset) {
        moved.add(token);
      } else if (token.start >= offset + removed) {
        moved.add(new Token(token.start + growth, token.end + growth, token.style));
      } else if (token.start < offset) {
        int end = token.end > offset + removed ? token.end + growth : offset;
        moved.add(new Token(token.start, end, token.style));
      }
    }
    return new Tokens(moved);
  }

  /** The region outside which both colour the text alike. */
  IRegion differenceFrom(Tokens other, int textLength) {
    int most = Math.min(all.size(), other.all.size());
    int head = 0;
    while (head < most && all.get(head).equals(other.all.get(head))) {
      head++;
    }
    if (head == all.size() && head == other.all.size()) {
      return new Region(0, 0);
    }
    int tail = 0;
    while (head + tail < most && fromEnd(tail).equals(other.fromEnd(tail))) {
      tail++;
    }
    int start = head == 0 ? 0 : all.get(head - 1).end;
    return new Region(start, (tail == 0 ? textLength : fromEnd(tail - 1).start) - start);
  }

  private Token fromEnd(int index) {
    return all.get(all.size() - 1 - index);
  }
}
