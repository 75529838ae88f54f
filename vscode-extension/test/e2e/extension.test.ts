import { after, before, test } from 'node:test';
import { editing } from './editing';
import { Editor } from './editor';
import { results } from './results';
import { troubles } from './troubles';

// The scenarios share one editor, which is slow to start.
const editor = new Editor();
before(() => editor.start());
after(() => editor.stop());

for (const [name, scenario] of Object.entries({ ...editing, ...results, ...troubles })) {
  test(name, async () => {
    try {
      await scenario(editor);
    } catch (failure) {
      await editor.screenshot(`failed-${name.replace(/\W+/g, '-')}`);
      throw failure;
    }
  });
}
