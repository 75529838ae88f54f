package org.tspagg.solver.glpk;

import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.tspagg.core.model.Bounds;
import org.tspagg.core.model.LinearForm;
import org.tspagg.core.model.Model;

/** GLPK's own plain formats. They number rows and columns, so no text of the user's gets in. */
final class GlpsolFiles {
  /**
   * A solution file.
   *
   * @param status {@code o} optimal, {@code f} feasible, {@code n} no solution, {@code u} undefined
   */
  @SuppressWarnings("ArrayRecordComponent") // Handed straight on, and never compared.
  record Answer(char status, double cost, double[] values) {
    boolean hasPoint() {
      return status == 'o' || status == 'f';
    }

    boolean isFinal() {
      return status == 'o' || status == 'n';
    }
  }

  private static final String LAST_LINE = "e o f";

  private GlpsolFiles() {}

  static void write(Model model, BitSet continuous, Path file) throws IOException {
    int rows = model.rows().size();
    int columns = model.variables().size();
    long terms = model.rows().stream().mapToLong(row -> row.form().size()).sum();
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write("p mip min " + rows + " " + columns + " " + terms + "\n");
      for (int column = 1; column <= columns; column++) {
        String kind = continuous.get(column - 1) ? " c " : " i ";
        out.write("j " + column + kind + bounds(model.bounds(column - 1)) + "\n");
      }
      writeTerms(0, model.costForm(), out);
      for (int row = 1; row <= rows; row++) {
        out.write("i " + row + " " + bounds(model.rows().get(row - 1).allowed()) + "\n");
        writeTerms(row, model.rows().get(row - 1).form(), out);
      }
      out.write(LAST_LINE + "\n");
    }
  }

  /** Empty if the file is absent, half written, or not about a model of this size. */
  static Optional<Answer> read(Path file, int columns) throws IOException {
    try {
      List<String> lines = Files.readAllLines(file, StandardCharsets.ISO_8859_1);
      return lines.contains(LAST_LINE) ? parse(lines, columns) : Optional.empty();
    } catch (NoSuchFileException | NumberFormatException | IndexOutOfBoundsException unusable) {
      return Optional.empty();
    }
  }

  private static Optional<Answer> parse(List<String> lines, int columns) {
    double[] values = new double[columns];
    Answer answer = null;
    for (String line : lines) {
      String[] words = line.split(" ", -1);
      if (line.startsWith("s mip ") && Integer.parseInt(words[3]) == columns) {
        answer = new Answer(words[4].charAt(0), Double.parseDouble(words[5]), values);
      } else if (line.startsWith("j ")) {
        values[Integer.parseInt(words[1]) - 1] = Double.parseDouble(words[2]);
      }
    }
    return Optional.ofNullable(answer);
  }

  private static void writeTerms(int row, LinearForm form, Writer out) throws IOException {
    for (int term = 0; term < form.size(); term++) {
      out.write("a " + row + " " + (form.variable(term) + 1) + " " + form.coefficient(term) + "\n");
    }
  }

  private static String bounds(Bounds bounds) {
    if (bounds.isFinite()) {
      return bounds.isFixed()
          ? "s " + bounds.lower()
          : "d " + bounds.lower() + " " + bounds.upper();
    }
    return bounds.lower() != null
        ? "l " + bounds.lower()
        : bounds.upper() != null ? "u " + bounds.upper() : "f";
  }
}
