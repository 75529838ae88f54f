package org.tspagg.core.format;

import java.nio.file.Path;
import org.tspagg.core.format.tsplib.TsplibReader;
import org.tspagg.core.graph.Graph;
import org.tspagg.core.input.InputException;
import org.tspagg.core.input.Limits;
import org.tspagg.core.text.TextFile;

/** Reads a graph from a file. */
public final class GraphFiles {
  private GraphFiles() {}

  public static Graph read(Path path, String name) throws InputException {
    TextFile file = TextFile.read(path, Limits.DATA_FILE_BYTES);
    return TsplibReader.read(file.name(), file.text(), name);
  }
}
