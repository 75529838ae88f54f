// Bundles the extension and its view into out/, with the examples and the bundled code's licences.
import { build } from 'esbuild';
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';

const common = { bundle: true, minify: true, metafile: true, outdir: 'out', logLevel: 'warning' };

rmSync('out', { recursive: true, force: true });
const bundles = await Promise.all([
  build({ ...common, entryPoints: ['src/extension.ts'], platform: 'node', external: ['vscode'] }),
  build({ ...common, entryPoints: { view: 'view/main.ts', style: 'view/style/main.css' } }),
]);
cpSync('../examples', 'out/examples', { recursive: true });

const packages = bundles
  .flatMap((bundle) => Object.keys(bundle.metafile.inputs))
  .flatMap((input) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(input)?.[0] ?? []);
const notices = [...new Set(packages)].sort().map((folder) => {
  const { name, version } = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));
  const licence = readdirSync(folder).find((file) => /^licen[cs]e/i.test(file));
  return `${name} ${version}\n\n${readFileSync(`${folder}/${licence}`, 'utf8')}`;
});
writeFileSync('out/THIRD-PARTY.txt', notices.join(`\n${'-'.repeat(80)}\n`));
