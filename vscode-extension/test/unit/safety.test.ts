import assert from 'node:assert/strict';
import { test } from 'node:test';
import { page } from '../../src/panel/page';
import { plainText } from '../../src/plainText';
import { tabSeparated } from '../../view/format';

test('the page may run its one script and load its own styles, and nothing else', () => {
  const load = () => page('own:', 'own:view.js', 'own:style.css');
  const html = load();
  const nonce = /<script nonce="([^"]{20,})"/.exec(html)?.[1] ?? 'none';
  assert.ok(html.includes(`"default-src 'none'; script-src 'nonce-${nonce}'; style-src own:;`));
  assert.ok(!load().includes(nonce));
});

test('a name makes no link and no icon in a notification', () => {
  const name = '[here](command:workbench.action.quit) $(bug) f(x)';
  assert.doesNotMatch(plainText(name), /\]\(|\$\(/);
  assert.equal(plainText(name).replaceAll('\u200b', ''), name);
});

test('a copied name is one cell and no formula, and a negative value stays a number', () => {
  assert.equal(
    tabSeparated([
      ['=1+1', '-3'],
      ['a\tb\nc', '0'],
    ]),
    "'=1+1\t-3\na b c\t0\n",
  );
});
