// Stands in for a move where only its outcome is asked for: which masters would go, and which theme would come.
import type { OfficeFile, PartInfo, TransformDefinition } from '../../lib/index.js';
import { templateLoader, type TemplateOptions } from './load-template.js';
import { hasSizeOf, slideOf } from './move-deck.js';
import { prepareTheme } from './other-formats.js';
import { noteTemplateParts } from './package/swap-masters.js';

/**
 * Moves no slide. It tallies each master that is not the template's as `otherMasters`, and gives its theme the
 * template's fonts and colours, which later transforms link to. `run` is the whole run that it is to predict.
 */
export function compareWithTemplate(
  source: string,
  options: TemplateOptions,
  run: readonly TransformDefinition[],
): TransformDefinition {
  const { load } = templateLoader(source, options, new Map());
  const moveAlone = run.filter(({ name }) => name === 'applyTemplate');

  /** A deck may have come through such a run, or have been made from the template in Office. */
  async function isOfTemplate(file: OfficeFile, main: PartInfo, master: PartInfo): Promise<boolean> {
    const { setup, finished, unchanged } = await load(file.limits);
    if (!hasSizeOf(setup.template, await slideOf(file, main))) return false;
    return (
      (await finished.include({ ...file, transforms: run }, [master])) ||
      unchanged.include({ ...file, transforms: moveAlone }, [master])
    );
  }

  async function prepare(file: OfficeFile) {
    const { setup, themeTransforms } = await load(file.limits);
    const { main } = file;
    if (!main) return undefined;
    const masters = file.parts.filter(({ kind }) => kind === 'masters');
    const own: PartInfo[] = [];
    for (const master of masters) {
      if (await isOfTemplate(file, main, master)) own.push(master);
      else file.tally('otherMasters', { part: master.name });
    }
    noteTemplateParts(file, own);
    const isOnTemplate = masters.length > 0 && own.length === masters.length;
    const handlersFor = isOnTemplate
      ? undefined
      : await prepareTheme(file, main, setup.template, themeTransforms);
    return { handlersFor, templateParts: file.templateParts };
  }

  const standIn: TransformDefinition<Awaited<ReturnType<typeof prepare>>> = {
    name: 'applyTemplate',
    parts: ['themes'],
    checkOptions: load,
    prepare,
    visit: (theme, state) => (state?.templateParts.has(theme.name) ? undefined : state?.handlersFor?.(theme)),
  };
  return standIn;
}
