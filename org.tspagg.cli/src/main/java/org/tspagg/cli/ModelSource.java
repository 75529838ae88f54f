package org.tspagg.cli;

import java.nio.file.Path;
import org.tspagg.core.format.ModelFiles;
import org.tspagg.core.input.InputException;
import org.tspagg.core.model.Model;

/** Loads the model of any file that the commands take, by its extension. */
final class ModelSource {
  private ModelSource() {}

  static Model load(Path file, Console console) throws InputException {
    return ModelFiles.read(file);
  }
}
