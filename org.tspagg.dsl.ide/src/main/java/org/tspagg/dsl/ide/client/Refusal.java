package org.tspagg.dsl.ide.client;

import java.util.Map;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.tspagg.core.input.InputException;

/** Fails a request with a message for the user. */
public final class Refusal extends ResponseErrorException {
  private static final long serialVersionUID = 1L;

  private Refusal(String cause, String message) {
    super(new ResponseError(ResponseErrorCode.RequestFailed, message, Map.of("cause", cause)));
  }

  /** The model or the request is at fault. */
  public static Refusal ofInput(String message) {
    return new Refusal("input", message);
  }

  public static Refusal ofInput(InputException bad) {
    return ofInput(String.valueOf(bad.getMessage()));
  }

  /** The solver is missing or failed. */
  public static Refusal ofSolver(String message) {
    return new Refusal("solver", message);
  }
}
