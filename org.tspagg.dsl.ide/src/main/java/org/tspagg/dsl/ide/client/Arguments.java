package org.tspagg.dsl.ide.client;

import com.google.gson.JsonPrimitive;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.jspecify.annotations.Nullable;

/** The arguments of a command: a URI or an id, then options. */
public final class Arguments {
  private final ExecuteCommandParams params;
  private final List<Object> values;

  public Arguments(ExecuteCommandParams params) {
    this.params = params;
    this.values = Objects.requireNonNullElse(params.getArguments(), List.of());
  }

  public Optional<String> first() {
    return !values.isEmpty() && values.get(0) instanceof JsonPrimitive first
        ? Optional.of(first.getAsString())
        : Optional.empty();
  }

  public String uri() {
    return first()
        .orElseThrow(
            () ->
                Refusal.ofInput(
                    params.getCommand() + " needs a document's URI as its first argument."));
  }

  public Options options() {
    return new Options(values.size() < 2 ? null : values.get(1));
  }

  public @Nullable Either<String, Integer> progressToken() {
    return params.getWorkDoneToken();
  }
}
