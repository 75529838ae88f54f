package org.tspagg.cli;

import java.math.BigDecimal;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads seconds, and gives milliseconds. */
final class TimeLimit implements ITypeConverter<Long> {
  @Override
  public Long convert(String seconds) {
    if (!seconds.matches("\\d+\\.?\\d*|\\.\\d+")) {
      throw new TypeConversionException(
          "'" + seconds + "' is not a number of seconds, such as 10 or 0.5");
    }
    return (long) new BigDecimal(seconds).movePointRight(3).doubleValue();
  }
}
