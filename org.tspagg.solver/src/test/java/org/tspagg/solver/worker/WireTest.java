package org.tspagg.solver.worker;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.tspagg.core.model.Model;
import org.tspagg.core.solution.Solution;
import org.tspagg.core.testing.BruteForce;
import org.tspagg.core.testing.RandomModels;
import org.tspagg.solver.SolveOptions;

class WireTest {
  @Property(tries = 200, seed = "1")
  void aModelArrivesWithTheSameSolutionsAndCost(@ForAll long seed) throws IOException {
    Model model = seed % 2 == 0 ? RandomModels.withTours(seed) : RandomModels.bounded(seed, 1000);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    new Request(model, SolveOptions.DEFAULT).write(new WireOutput(bytes));
    WireInput in = new WireInput(new ByteArrayInputStream(bytes.toByteArray()));
    assertThat(in.read()).isEqualTo(Request.SOLVE);
    Request request = Request.read(in);

    assertThat(request.options()).isEqualTo(SolveOptions.DEFAULT);
    assertThat(request.model().objective()).isEqualTo(model.objective());
    List<Solution> solutions = BruteForce.solutions(model);
    assertThat(BruteForce.solutions(request.model())).isEqualTo(solutions);
    for (Solution solution : solutions.subList(0, Math.min(3, solutions.size()))) {
      Reply reply = new Reply.Listed(solution);
      assertThat(ReplyCodec.decode(ReplyCodec.encode(reply))).isEqualTo(reply);
    }
  }

  @Example
  void whatGlpkPrintsAndHalfAReplyAreNotReplies() throws IOException {
    String line = ReplyCodec.encode(new Reply.Failed("a message", "a trace"));
    assertThat(ReplyCodec.decode("Assertion failed: in glpios03.c")).isNull();
    assertThat(ReplyCodec.decode(line.substring(0, line.length() - 8))).isNull();
  }
}
