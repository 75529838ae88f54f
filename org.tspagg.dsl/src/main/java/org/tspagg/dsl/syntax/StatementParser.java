package org.tspagg.dsl.syntax;

import java.util.List;
import java.util.concurrent.CancellationException;
import org.antlr.runtime.BitSet;
import org.antlr.runtime.IntStream;
import org.antlr.runtime.RecognitionException;
import org.antlr.runtime.Token;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.InternalEList;
import org.eclipse.xtext.AbstractRule;
import org.eclipse.xtext.Action;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.resource.impl.BinaryGrammarResourceFactoryImpl;
import org.eclipse.xtext.service.GrammarProvider;
import org.jspecify.annotations.Nullable;
import org.tspagg.core.budget.Budget;
import org.tspagg.core.input.Limits;
import org.tspagg.dsl.xtext.ast.AstFactory;
import org.tspagg.dsl.xtext.ast.AstPackage;
import org.tspagg.dsl.xtext.ast.Located;
import org.tspagg.dsl.xtext.ast.Name;
import org.tspagg.dsl.xtext.ast.Statement;
import org.tspagg.dsl.xtext.parser.antlr.internal.InternalDioParser;
import org.tspagg.dsl.xtext.services.DioGrammarAccess;

/**
 * Xtext's generated parser, run on one statement at a time. It stops at the first error rather than
 * guess, and writes offsets into the tree in place of Xtext's node model, which is several times
 * larger than the tree. It needs no injector, whose start would double that of a small run.
 */
final class StatementParser extends InternalDioParser {
  /** A level of brackets takes up to ten rules; signs, sums and powers nest without brackets. */
  private static final int DEEPEST_RULE = 10 * (Limits.NESTING + 2);

  private static final int TOKENS_BETWEEN_CHECKS = 4096;
  private static final DioGrammarAccess GRAMMAR = loadGrammar();

  private final Tokens tokens;
  private final TokenFeed feed;
  private final Budget budget;
  private final int[] firstTokens = new int[DEEPEST_RULE + 1];
  private final @Nullable Located[] elements = new Located[DEEPEST_RULE + 1];
  private int depth;
  private int brackets;
  private int consumed;

  /** How an attempt ended, and at which token: the next to read, or the one at fault. */
  record Attempt(@Nullable Statement statement, int token, boolean tooDeep) {}

  StatementParser(Tokens tokens, Budget budget) {
    this(tokens, new TokenFeed(tokens), budget);
  }

  private StatementParser(Tokens tokens, TokenFeed feed, Budget budget) {
    super(feed, GRAMMAR);
    this.tokens = tokens;
    this.feed = feed;
    this.budget = budget;
  }

  Attempt parseFrom(int first) {
    feed.restart(first);
    return attempt();
  }

  /** Whether the statement could go on with a token of this type in place of the one at fault. */
  boolean accepts(int first, int fault, int type) {
    feed.restart(first, fault, type);
    return attempt().token() > fault;
  }

  private Attempt attempt() {
    depth = 0;
    brackets = 0;
    state._fsp = -1;
    try {
      return new Attempt((Statement) ruleStatement(), feed.index(), false);
    } catch (RecognitionException | Stop stop) {
      return new Attempt(null, feed.furthest(), depth > DEEPEST_RULE || brackets > Limits.NESTING);
    }
  }

  private static DioGrammarAccess loadGrammar() {
    // Reading the grammar needs the tree's classes registered, which first use does.
    AstPackage.eINSTANCE.getNsURI();
    Resource.Factory.Registry.INSTANCE
        .getExtensionToFactoryMap()
        .putIfAbsent("xtextbin", new BinaryGrammarResourceFactoryImpl());
    return new DioGrammarAccess(
        new GrammarProvider("org.tspagg.dsl.xtext.Dio", XtextResourceSet::new));
  }

  // Errors

  @Override
  public void recover(IntStream input, RecognitionException failure) {
    throw new Stop();
  }

  @Override
  protected Object recoverFromMismatchedToken(IntStream input, int type, BitSet follow) {
    throw new Stop();
  }

  @Override
  protected List<ILeafNode> appendSkippedTokens() {
    return List.of();
  }

  // Offsets

  @Override
  protected void enterRule() {
    if (++depth > DEEPEST_RULE) {
      throw new Stop();
    }
    firstTokens[depth] = feed.index();
    elements[depth] = null;
  }

  @Override
  protected void leaveRule() {
    Located element = elements[depth];
    if (element != null) {
      element.setStart(tokens.start(firstTokens[depth]));
      element.setEnd(tokens.end(feed.index() - 1));
      if (element instanceof Name && tokens.canBeName(firstTokens[depth])) {
        tokens.markAsName(firstTokens[depth]);
      }
    }
    depth--;
  }

  @Override
  protected void newLeafNode(Token token, EObject grammarElement) {
    brackets += tokens.bracket(feed.index() - 1);
    if (brackets > Limits.NESTING) {
      throw new Stop();
    }
    if (consumed++ % TOKENS_BETWEEN_CHECKS == 0 && budget.isSpent()) {
      throw new CancellationException();
    }
  }

  @Override
  protected void newCompositeNode(EObject grammarElement) {}

  @Override
  protected void afterParserOrEnumRuleCall() {}

  // The tree

  @Override
  protected EObject createModelElement(AbstractRule rule) {
    return create(rule.getType().getClassifier());
  }

  @Override
  protected EObject createModelElementForParent(AbstractRule rule) {
    return createModelElement(rule);
  }

  @Override
  protected EObject forceCreateModelElement(Action action, EObject current) {
    return create(action.getType().getClassifier());
  }

  @Override
  protected EObject forceCreateModelElementAndSet(Action action, EObject current) {
    EObject element = forceCreateModelElement(action, current);
    set(element, action.getFeature(), current, "");
    return element;
  }

  @Override
  protected EObject forceCreateModelElementAndAdd(Action action, EObject current) {
    EObject element = forceCreateModelElement(action, current);
    add(element, action.getFeature(), current, "");
    return element;
  }

  @Override
  protected void set(EObject owner, String feature, Object value, String rule, INode node) {
    owner.eSet(owner.eClass().getEStructuralFeature(feature), stored(value));
  }

  @Override
  @SuppressWarnings("unchecked") // EMF's reflective lists carry no element type.
  protected void add(EObject owner, String feature, Object value, String rule, INode node) {
    ((InternalEList<Object>) owner.eGet(owner.eClass().getEStructuralFeature(feature)))
        .addUnique(stored(value));
  }

  private static Object stored(Object value) {
    return value instanceof Token token ? Tokens.symbolOf(token.getType()) : value;
  }

  private EObject create(EClassifier type) {
    Located element = (Located) AstFactory.eINSTANCE.create((EClass) type);
    elements[depth] = element;
    return element;
  }

  /** Leaves every rule at once. */
  private static final class Stop extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Stop() {
      super(null, null, false, false);
    }
  }
}
