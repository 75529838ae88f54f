import { window, workspace } from 'vscode';
import {
  CodeAction,
  CodeActionRequest,
  CodeActionTriggerKind,
  type LanguageClient,
} from 'vscode-languageclient/node';
import { plainText } from '../plainText';
import type { Server } from '../server/server';

const KIND = 'refactor.rewrite.aggregate';
const NOTICE_MS = 8000;

/** Applies the light bulb's first aggregation, or says why there is none. */
export async function aggregateSelection(server: Server): Promise<void> {
  const editor = window.activeTextEditor;
  const client = await server.client();
  if (!editor || !client) {
    return;
  }
  const { document, selection } = editor;
  const version = document.version;
  const offers = await client.sendRequest(CodeActionRequest.type, {
    textDocument: { uri: document.uri.toString() },
    range: client.code2ProtocolConverter.asRange(selection),
    context: { diagnostics: [], only: [KIND], triggerKind: CodeActionTriggerKind.Invoked },
  });
  const offer = offers?.find((each) => CodeAction.is(each));
  if (!offer) {
    void window.showInformationMessage('Select two or more constraints to aggregate.');
  } else if (offer.disabled) {
    void window.showWarningMessage(plainText(offer.disabled.reason));
  } else if (document.version === version) {
    await apply(client, offer);
  }
}

async function apply(client: LanguageClient, offer: CodeAction): Promise<void> {
  const edit = await client.protocol2CodeConverter.asWorkspaceEdit(offer.edit);
  if (edit && (await workspace.applyEdit(edit))) {
    // The light bulb shows this before the choice; here it can only come after.
    const [title = '', warning] = plainText(offer.title).split('. Warning: ');
    window.setStatusBarMessage(title.replace('Aggregate these', 'Aggregated'), NOTICE_MS);
    if (warning) {
      void window.showWarningMessage(warning);
    }
  }
}
