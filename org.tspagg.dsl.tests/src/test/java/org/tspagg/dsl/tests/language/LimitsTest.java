package org.tspagg.dsl.tests.language;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tspagg.core.budget.Budget;
import org.tspagg.core.input.Limits;
import org.tspagg.core.model.Model;
import org.tspagg.core.text.Phrases;
import org.tspagg.dsl.DioLanguage;
import org.tspagg.dsl.tests.DioProcess;
import org.tspagg.dsl.tests.DioRun;

class LimitsTest {
  /** Each text, with words of its refusal. */
  private static final List<Map.Entry<String, String>> TOO_MUCH =
      List.of(
          Map.entry("var x[1..1000000000];", "more variables"),
          Map.entry("var x[i in 1..10^9 where i < 0];", "more entries"),
          Map.entry("var x; minimize sum(i in 1..10^18) x;", "more steps"),
          Map.entry("minimize sum(i in 1..10^5, j in 1..10^5 where 1 = 0) 1;", "more steps"),
          Map.entry("minimize sum(i in 1..10^30) 0;", "past the limit of 2^61"),
          Map.entry("param p = 9^9^9^9;", "more digits"),
          Map.entry("param p = " + "9".repeat(10_001) + ";", "more digits"),
          Map.entry(
              "param p0 = 10;" + each(40, "", i -> "param p%d = p%d * p%<d;".formatted(i, i - 1)),
              "more digits"),
          Map.entry("param p = 10^9999; param w[i in 1..10^6] = p + i;", "more steps"),
          Map.entry("param p = 10^9999 / 3; var x[i in 1..400000] in -i..p;", "more steps"),
          Map.entry("minimize " + "(".repeat(10_000) + "1" + ")".repeat(10_000) + ";", "nested"),
          Map.entry("param p = " + "[".repeat(10_000), "nested"),
          Map.entry("minimize " + "- ".repeat(10_000) + "1;", "nested"),
          Map.entry("minimize " + "1^".repeat(10_000) + "1;", "nested"),
          Map.entry("minimize " + "sum(i in 1..1) ".repeat(10_000) + "1;", "nested"),
          Map.entry("minimize " + "1+".repeat(1_000_000) + "1;", "more words, numbers and signs"),
          Map.entry("var x; minimize " + "x ".repeat(600_000) + ";", "more names"),
          Map.entry("minimize 1;".repeat(150_001), "more statements"));

  @Test
  void refusesWithOneMessageInASmallHeap(@TempDir Path folder)
      throws IOException, InterruptedException {
    List<String> arguments = new ArrayList<>(List.of("check", "--json"));
    for (int at = 0; at < TOO_MUCH.size(); at++) {
      Path file = Files.writeString(folder.resolve(at + ".dio"), TOO_MUCH.get(at).getKey());
      arguments.add(file.toString());
    }
    DioRun run = DioProcess.run(DioProcess.builder(arguments.toArray(String[]::new)));
    assertThat(run.err()).isEmpty();
    assertThat(run.code()).isEqualTo(1);
    List<JsonObject> diagnostics =
        run.json().getAsJsonArray("diagnostics").asList().stream()
            .map(JsonElement::getAsJsonObject)
            .toList();
    assertThat(diagnostics)
        .zipSatisfy(
            TOO_MUCH,
            (diagnostic, text) -> {
              assertThat(diagnostic.get("code").getAsString()).isEqualTo("limit");
              assertThat(diagnostic.get("message").getAsString()).contains(text.getValue());
            });
  }

  @Test
  void takesAHundredThousandWrittenTerms() {
    String text =
        "var %s;\nconstraint %s = 1;"
            .formatted(
                each(100_000, ", ", i -> "item" + i), each(100_000, " + ", i -> i + " * item" + i));
    Model model = Texts.compile(text).model();
    assertThat(model.rows().get(0).form().size()).isEqualTo(100_000);
    assertThat(model.rows().get(0).form().coefficientOf(99_999)).isEqualTo(100_000);
  }

  @Test
  void takesALongChainOfParametersInAnyOrder() {
    String chain = each(20_000, "\n", i -> "param p" + i + " = p" + (i + 1) + " + 1;");
    String rest = "var x; constraint x = p1; param p20001 = ";
    assertThat(Texts.rows(Texts.compile(chain + rest + "0;").model()))
        .containsExactly("1 x = 20000");
    assertThat(Texts.compile(chain + rest + "p1;").diagnostics())
        .singleElement()
        .satisfies(error -> assertThat(error.code()).isEqualTo("name.cycle"));
  }

  @Test
  void takesBracketsUpToTheLimit() {
    String nested = "2(".repeat(100) + "x" + ")".repeat(100);
    assertThat(Texts.rows(Texts.sound("var x; constraint " + nested + " = 0;").model()))
        .containsExactly("1267650600228229401496703205376 x = 0");
  }

  @Test
  void listsOnlySoManyErrors() {
    assertThat(Texts.compile(";\n".repeat(50_000)).diagnostics())
        .hasSize(1001)
        .last()
        .satisfies(note -> assertThat(note.code()).isEqualTo("limit.shown"));
  }

  @Test
  void stopsWhenCancelled() {
    Budget budget = Budget.unlimited();
    budget.cancel();
    assertThatThrownBy(() -> DioLanguage.compile("var x;", "model.dio", null, budget))
        .isInstanceOf(CancellationException.class);
  }

  @Test
  void theManualStatesEveryLimit() throws IOException, IllegalAccessException {
    String manual = Files.readString(Path.of(System.getProperty("dio.root"), "docs/limits.md"));
    for (Field limit : Limits.class.getFields()) {
      long value = limit.getLong(null);
      boolean bytes = limit.getName().endsWith("BYTES");
      assertThat(manual)
          .as(limit.getName())
          .containsPattern("[ ±]" + (bytes ? (value >> 20) + " MB" : Phrases.count(value)) + " ");
    }
  }

  private static String each(int count, String separator, IntFunction<String> piece) {
    return IntStream.rangeClosed(1, count).mapToObj(piece).collect(joining(separator));
  }
}
