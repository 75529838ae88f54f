package org.tspagg.dsl.ide.document;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.primitives.Bytes;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tspagg.core.input.Limits;

/**
 * The client's messages, without texts too large to hold. Such a text is replaced by a stand-in
 * just over the limit for models, so its document gets the usual refusal and the server lives on.
 */
public final class ClippedMessages extends InputStream {
  private static final int LARGEST_MESSAGE = 2 * Limits.MODEL_FILE_BYTES;

  /** Noncharacters, which no real text has. */
  private static final String MARK = "\uFDD0\uFDD1\uFDD0";

  private static final Pattern LENGTH = Pattern.compile("(?i)Content-Length:\\s*(\\d{1,18})");
  private static final int BLANK_LINE = 0x0d0a0d0a;

  private final InputStream input;
  private InputStream message = InputStream.nullInputStream();

  public ClippedMessages(InputStream input) {
    this.input = new BufferedInputStream(input);
  }

  /** The text, or the stand-in if it is too large or a part of it has been lost. */
  static String kept(String text) {
    return text.length() > LARGEST_MESSAGE || text.contains(MARK) ? standIn() : text;
  }

  /** No edit can bring such a text back, only the whole of it sent again. */
  static boolean isLost(String text) {
    return text.startsWith(MARK);
  }

  @Override
  public int read() throws IOException {
    return hasMore() ? message.read() : -1;
  }

  @Override
  public int read(byte[] buffer, int offset, int length) throws IOException {
    return hasMore() ? message.read(buffer, offset, length) : -1;
  }

  private boolean hasMore() throws IOException {
    try {
      while (message.available() == 0) {
        message = nextMessage();
      }
      return true;
    } catch (EOFException closed) {
      return false;
    }
  }

  private InputStream nextMessage() throws IOException {
    Matcher declared = LENGTH.matcher(header());
    if (!declared.find()) {
      return InputStream.nullInputStream();
    }
    long length = Long.parseLong(declared.group(1));
    byte[] body = length <= LARGEST_MESSAGE ? input.readNBytes((int) length) : clipped(length);
    byte[] header = ("Content-Length: " + body.length + "\r\n\r\n").getBytes(US_ASCII);
    return new ByteArrayInputStream(Bytes.concat(header, body));
  }

  private String header() throws IOException {
    StringBuilder header = new StringBuilder();
    for (int lastFour = 0; lastFour != BLANK_LINE; ) {
      int next = nextByte();
      lastFour = lastFour << 8 | next;
      header.append((char) next);
    }
    return header.toString();
  }

  /** Copies JSON, with the stand-in for each string that is longer than a model can be. */
  private byte[] clipped(long length) throws IOException {
    ByteArrayOutputStream json = new ByteArrayOutputStream();
    ByteArrayOutputStream piece = new ByteArrayOutputStream();
    boolean escaped = false;
    for (long read = 0; read < length; read++) {
      int next = nextByte();
      boolean tooLong = piece.size() > Limits.MODEL_FILE_BYTES;
      if (next == '"' && !escaped) {
        json.writeBytes(tooLong ? standIn().getBytes(UTF_8) : piece.toByteArray());
        json.write(next);
        piece.reset();
      } else if (!tooLong) {
        piece.write(next);
      }
      escaped = next == '\\' && !escaped;
    }
    piece.writeTo(json);
    return json.toByteArray();
  }

  private int nextByte() throws IOException {
    int next = input.read();
    if (next < 0) {
      throw new EOFException();
    }
    return next;
  }

  private static String standIn() {
    return MARK + " ".repeat(Limits.MODEL_FILE_BYTES);
  }
}
