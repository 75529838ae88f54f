import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test } from 'node:test';
import oniguruma from 'vscode-oniguruma';
import textmate from 'vscode-textmate';

const read = (file: string) => readFileSync(file, 'utf8');

await oniguruma.loadWASM(readFileSync('node_modules/vscode-oniguruma/release/onig.wasm'));
const grammar = await new textmate.Registry({
  onigLib: Promise.resolve(oniguruma),
  loadGrammar: () =>
    Promise.resolve(textmate.parseRawGrammar(read('language/grammar.json'), '.json')),
}).loadGrammar('source.dio');

function scoped(scope: string, line: string): string {
  return (grammar?.tokenizeLine(line, null).tokens ?? [])
    .filter(({ scopes }) => scopes.some((each) => each.startsWith(scope)))
    .map(({ startIndex, endIndex }) => line.slice(startIndex, endIndex))
    .join(' ');
}

test('soft keywords are keywords only in their places', () => {
  assert.equal(
    scoped('keyword.control', 'graph g geo { node at at (1, 2); edge a -- b: 3; }'),
    'graph geo node at edge',
  );
  assert.equal(
    scoped('keyword.control', 'var node, edge, from, summer, ação, at in 0..1;'),
    'var in',
  );
  assert.equal(scoped('keyword.control', 'tour t in g optional;'), 'tour in optional');
});

test('numbers are told from ranges and names', () => {
  assert.equal(scoped('constant', 'sum(i in 1..20) 2.5x1 + 2e3'), '1 20 2.5 2');
  assert.equal(scoped('variable.other.property', 'sum(i in 1..n) t.visits[i]'), 'visits');
});

test('a constraint has a name only before a colon', () => {
  assert.equal(scoped('entity', 'constraint row[i in 1..2]: x = 1; constraint b[1] = 1;'), 'row');
});

test('a string hides a comment, and a comment a string', () => {
  assert.equal(scoped('comment', 'graph g from "a//b"; // "c"'), '// "c"');
});

function withDefaults(snippet: string): string {
  const defaults = new Map<string, string>();
  return snippet.replace(
    /\$\{(\d):([^}]*)\}|\$(\d)/g,
    (_, stop?: string, text?: string, mirror?: string) => {
      defaults.set(stop ?? '', text ?? '');
      return text ?? defaults.get(mirror ?? '') ?? '';
    },
  );
}

test('every template and every model of the walkthrough is valid', (context) => {
  const folder = mkdtempSync(join(tmpdir(), 'dio-'));
  context.after(() => rmSync(folder, { recursive: true }));
  const snippets = JSON.parse(read('language/snippets.json')) as Record<
    string,
    { body: string | string[] }
  >;
  for (const [name, { body }] of Object.entries(snippets)) {
    if (Array.isArray(body)) {
      writeFileSync(join(folder, `${name}.dio`), withDefaults(body.join('\n')));
    }
  }
  for (const step of readdirSync('walkthrough')) {
    writeFileSync(
      join(folder, `${step}.dio`),
      read(`walkthrough/${step}`).split(/```(?:dio)?/)[1] ?? '?',
    );
  }
  const command = [
    '-cp',
    join(process.cwd(), 'out/dio.jar'),
    'org.tspagg.cli.Main',
    'check',
    '--json',
  ];
  const { stdout } = spawnSync('java', [...command, ...readdirSync(folder)], { cwd: folder });
  const { diagnostics } = JSON.parse(stdout.toString()) as {
    diagnostics: { file: string; code: string }[];
  };
  assert.deepEqual(
    diagnostics.map(({ file, code }) => `${file} ${code}`),
    ['fix.md.dio infeasible.frobenius'],
  );
});
