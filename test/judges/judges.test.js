import { join } from 'node:path';
import t from 'tap';
import { pythonWith, works } from '../support/python.js';
import { folderWith, jsonLines, ROOT, slow, start } from '../support/run.js';

const canJudge = () =>
  pythonWith('lxml', 'PIL') && ['soffice', 'gs'].every((program) => works(program, '--version'));
const options = { skip: slow.skip || (!canJudge() && 'the judges lack their programs') };

t.test('the judges pass a harmless change, and find the harm of far larger text', options, async (t) => {
  const cache = folderWith(t);
  async function totalsFor(...flags) {
    const args = ['test/judges/run.js', 'samples/old', '--cache', cache, ...flags];
    const { stdout } = await start(process.execPath, args, { cwd: ROOT }).finished;
    return jsonLines(stdout.trim().split('\n').at(-1))[0];
  }
  const harmedIn = ({ packages, slides, documents, workbooks }) =>
    [packages, slides, documents, workbooks].map(({ harmed }) => harmed > 0);

  t.same(harmedIn(await totalsFor('--strip-proofing')), [false, false, false, false]);
  t.same(harmedIn(await totalsFor('--set', 'run.size=60pt')), [false, true, true, true]);
  const moved = await totalsFor('--template', join(ROOT, 'samples/brand/template.potx'));
  t.match(moved, { failed: 0, content: { harmed: 0 }, slides: { silent: 0 } });
});
