package org.tspagg.dsl.syntax;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.antlr.runtime.ANTLRStringStream;
import org.antlr.runtime.CommonToken;
import org.tspagg.core.input.Limits;
import org.tspagg.dsl.syntax.Token.Kind;
import org.tspagg.dsl.text.Source;
import org.tspagg.dsl.text.Span;
import org.tspagg.dsl.xtext.parser.antlr.internal.InternalDioLexer;
import org.tspagg.dsl.xtext.parser.antlr.internal.InternalDioParser;

/** The tokens of a text by index, in arrays since there can be millions, and its comments apart. */
public final class Tokens {
  static final int END = org.antlr.runtime.Token.EOF;
  static final int NAME = InternalDioLexer.RULE_ID;
  static final int NUMBER = InternalDioLexer.RULE_DIGITS;
  static final int STRING = InternalDioLexer.RULE_STRING;
  private static final int INVALID = InternalDioLexer.RULE_OTHER;
  private static final List<String> SYMBOLS = symbols();
  private static final List<String> PUNCTUATION =
      List.of("(", ")", "[", "]", "{", "}", ",", ";", ":", ".");

  private final Source source;
  private final List<Span> comments = new ArrayList<>();
  private final BitSet names = new BitSet();
  private int[] types = new int[16];
  private int[] starts = new int[16];
  private int[] ends = new int[16];
  private int size;

  private Tokens(Source source) {
    this.source = source;
  }

  static Tokens of(Source source) {
    Tokens tokens = new Tokens(source);
    char[] folded = Characters.fold(source.text());
    InternalDioLexer lexer = new InternalDioLexer(new ANTLRStringStream(folded, folded.length));
    for (CommonToken token = (CommonToken) lexer.nextToken();
        token.getType() != END && !tokens.isOverfull();
        token = (CommonToken) lexer.nextToken()) {
      int end = Math.min(token.getStopIndex() + 1, folded.length);
      tokens.take(token.getType(), token.getStartIndex(), end, folded);
    }
    return tokens;
  }

  static int typeOf(String symbol) {
    return SYMBOLS.indexOf(symbol);
  }

  static String symbolOf(int type) {
    return type == END ? "" : SYMBOLS.get(type);
  }

  public Source source() {
    return source;
  }

  public int size() {
    return size;
  }

  public List<Span> comments() {
    return Collections.unmodifiableList(comments);
  }

  public Span span(int index) {
    return new Span(start(index), end(index));
  }

  public int start(int index) {
    return index < size ? starts[index] : source.text().length();
  }

  public int end(int index) {
    return index < size ? ends[index] : source.text().length();
  }

  public String text(int index) {
    return source.text(span(index));
  }

  /** The grammar's spelling of a keyword or sign; empty for anything else, and past either end. */
  public String symbol(int index) {
    return symbolOf(type(index));
  }

  public boolean is(int index, String symbol) {
    return symbol(index).equals(symbol);
  }

  /** A name, or a keyword that is not reserved. */
  public boolean canBeName(int index) {
    return type(index) == NAME || (isWord(index) && !Words.RESERVED.contains(symbol(index)));
  }

  public boolean startsLine(int index) {
    return index == 0 || source.lineOf(end(index - 1)) < source.lineOf(start(index));
  }

  /** 1 for an opening bracket, -1 for a closing one, else 0. Braces do not count. */
  public int bracket(int index) {
    return switch (symbol(index)) {
      case "(", "[" -> 1;
      case ")", "]" -> -1;
      default -> 0;
    };
  }

  public Kind kind(int index) {
    return switch (type(index)) {
      case NAME -> Kind.NAME;
      case NUMBER -> Kind.NUMBER;
      case STRING -> Kind.STRING;
      case INVALID, END -> Kind.INVALID;
      default -> {
        if (isWord(index)) {
          yield names.get(index) ? Kind.NAME : Kind.KEYWORD;
        }
        yield PUNCTUATION.contains(symbol(index)) ? Kind.PUNCTUATION : Kind.OPERATOR;
      }
    };
  }

  int type(int index) {
    return index >= 0 && index < size ? types[index] : END;
  }

  /** The rest of such a text is not read. */
  boolean isOverfull() {
    return size + comments.size() > TextLimits.TOKENS;
  }

  /** The innermost bracket from {@code first} on that is still open before a token, or -1. */
  int openingBefore(int first, int index) {
    int depth = 0;
    for (int at = index - 1; at >= first; at--) {
      depth += bracket(at);
      if (depth > 0) {
        return at;
      }
    }
    return -1;
  }

  void markAsName(int index) {
    names.set(index);
  }

  private boolean isWord(int index) {
    return !symbol(index).isEmpty() && Character.isLetter(symbol(index).charAt(0));
  }

  private void take(int type, int start, int end, char[] folded) {
    switch (type) {
      case InternalDioLexer.RULE_SPACE -> {}
      case InternalDioLexer.RULE_LINE_COMMENT, InternalDioLexer.RULE_BLOCK_COMMENT ->
          comments.add(new Span(start, end));
      case NUMBER -> add(end - start > Limits.DIGITS ? INVALID : NUMBER, start, end);
      case InternalDioLexer.RULE_FRACTION -> takeFraction(start, end);
      case STRING -> add(end - start > 1 && folded[end - 1] == '"' ? STRING : INVALID, start, end);
      case org.antlr.runtime.Token.INVALID_TOKEN_TYPE -> add(INVALID, start, end);
      default -> add(type, start, end);
    }
  }

  private void takeFraction(int point, int end) {
    if (is(size - 1, "..") && ends[size - 1] == point) {
      // Read as a range up to 0.5, the slip in 1...5 would pass unseen.
      add(typeOf("."), point, point + 1);
      add(NUMBER, point + 1, end);
      return;
    }
    boolean joins =
        type(size - 1) == NUMBER && ends[size - 1] == point && !text(size - 1).contains(".");
    int start = joins ? starts[--size] : point;
    add(end - start - 1 > Limits.DIGITS ? INVALID : NUMBER, start, end);
  }

  private void add(int type, int start, int end) {
    if (size == types.length) {
      types = Arrays.copyOf(types, 2 * size);
      starts = Arrays.copyOf(starts, 2 * size);
      ends = Arrays.copyOf(ends, 2 * size);
    }
    types[size] = type;
    starts[size] = start;
    ends[size++] = end;
  }

  /** By token type. The parser has them in quotes, with escapes for what is not ASCII. */
  private static List<String> symbols() {
    List<String> symbols = new ArrayList<>();
    for (String name : InternalDioParser.tokenNames) {
      String bare = name.startsWith("'") ? name.substring(1, name.length() - 1) : "";
      symbols.add(
          bare.startsWith("\\u")
              ? Character.toString(Integer.parseInt(bare.substring(2), 16))
              : bare);
    }
    return List.copyOf(symbols);
  }
}
