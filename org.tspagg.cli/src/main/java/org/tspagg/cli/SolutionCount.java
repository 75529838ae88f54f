package org.tspagg.cli;

import org.tspagg.solver.SolveOptions;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads how many solutions to list. */
final class SolutionCount implements ITypeConverter<Long> {
  @Override
  public Long convert(String count) {
    if (count.equalsIgnoreCase("all")) {
      return SolveOptions.ALL;
    }
    if (!count.matches("0*[1-9]\\d{0,17}")) {
      throw new TypeConversionException("'" + count + "' is neither a positive number nor 'all'");
    }
    return Long.valueOf(count);
  }
}
