import assert from 'node:assert/strict';
import { test } from 'node:test';
import { culprits, lineAfter } from '../../src/runs/culprits';

function range(line: number, character: number, endLine: number, endCharacter: number) {
  return { start: { line, character }, end: { line: endLine, character: endCharacter } };
}

test('members of a family share their statement, and statements keep the order of the text', () => {
  const text = 'var x; constraint a: x = 1; // one\r\nconstraint r[i in 1..2]:\r\n  x > i; var y;';
  const conflict = [
    { name: 'r[1]', range: range(1, 0, 2, 8) },
    { name: 'a', range: range(0, 7, 0, 27) },
    { name: 'r[2]', range: range(1, 0, 2, 8) },
  ];
  assert.deepEqual(culprits(text, conflict), [
    { names: ['a'], line: 0, source: 'constraint a: x = 1;' },
    { names: ['r[1]', 'r[2]'], line: 1, source: 'constraint r[i in 1..2]:\n  x > i;' },
  ]);
});

test('a long statement keeps both ends', () => {
  const text = `constraint ${'x + '.repeat(5000)}y = 77;`;
  const [culprit] = culprits(text, [{ name: 'c', range: range(0, 0, 0, text.length) }]);
  assert.match(culprit?.source ?? '', /^constraint x.{100,300} … .{100,300}= 77;$/);
});

test('a line is followed through every edit that spares its start', () => {
  const text = 'ab\ncd\n#e\nfg';
  const positionOf = (offset: number) => {
    const lines = text.slice(0, offset).split('\n');
    return { line: lines.length - 1, character: lines.at(-1)?.length ?? 0 };
  };
  const mark = text.indexOf('#');
  for (let start = 0; start <= text.length; start++) {
    for (let end = start; end <= (start > mark ? text.length : mark); end++) {
      for (const inserted of ['', 'x', '\n', 'x\r\ny\n']) {
        const lines = (text.slice(0, start) + inserted + text.slice(end)).split('\n');
        const edit = { range: { start: positionOf(start), end: positionOf(end) }, text: inserted };
        assert.equal(
          lineAfter(2, [edit]),
          lines.findIndex((line) => line.includes('#')),
        );
      }
    }
  }
});

test('a deleted line gives way to the place of the deletion', () => {
  assert.equal(lineAfter(5, [{ range: range(3, 0, 9, 0), text: '' }]), 3);
});
