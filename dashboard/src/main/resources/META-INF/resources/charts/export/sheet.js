// Lays a figure out anew for paper: at a size in mm, with its notes below it.
import { Drawing, wrap } from '../drawing.js';
import { MM_PER_INCH, mmPerPixel } from './settings.js';

/** @import { Settings } from './settings.js' */

/** @typedef {{title: string, draw: (drawing: Drawing) => import('../Figure.js').Picture, notes: string[]}} Exportable */
/**
 * @typedef {object} Sheet
 * @property {number} width in mm
 * @property {number} height in mm
 * @property {number} stretch of its panels
 * @property {string} [problem] why it does not fill the height that was asked for
 */

const NOTE = { size: 11 };
const NOTE_LINE = 14;
const STRETCH = { least: 0.3, most: 20 };
const MAX_TRIES = 10;
/** In pixels. Panels are whole pixels high, so a height is met only nearly, and the rest is margin. */
const NEAR = 1.5;
/** A margin of up to this many mm is not worth a word. */
const SMALL_MARGIN = 3;
/** Dots to a pixel while only the layout matters. */
const ROUGH = 0.25;

/**
 * @param {Exportable} figure
 * @param {Settings} settings
 * @param {number} stretch
 * @param {number} density
 */
export function drawSheet({ draw, notes }, settings, stretch, density = densityOf(settings)) {
  const width = Math.floor(settings.width / mmPerPixel(settings));
  const { drawing, notes: own = [] } = draw(new Drawing(width, { titled: settings.titled, stretch, density }));
  for (const line of wrap([...notes, ...own].join(' '), width - 8, NOTE, Infinity)) {
    drawing.text(4, drawing.height + NOTE_LINE / 2, line, { ...NOTE, room: width - 8 });
    drawing.height += NOTE_LINE;
  }
  drawing.height += 2;
  return drawing;
}

/** @param {Settings} settings */
const densityOf = (settings) => (settings.dpi / MM_PER_INCH) * mmPerPixel(settings);

/**
 * @param {Exportable} figure
 * @param {Settings} settings
 * @returns {Sheet}
 */
export function planSheet(figure, settings) {
  const { width, height: wanted } = settings;
  const mm = mmPerPixel(settings);
  /** @param {number} stretch */
  const heightAt = (stretch) => drawSheet(figure, settings, stretch, ROUGH).height;
  if (!wanted) return { width, height: Math.ceil(heightAt(1) * mm), stretch: 1 };

  const { stretch, height } = solveStretch(heightAt, wanted / mm);
  const reached = Math.ceil(height * mm);
  if (height > wanted / mm) {
    const problem = `This figure needs ${reached} mm, and is saved at that height. For ${wanted} mm, try smaller text or another width.`;
    return { width, height: reached, stretch, problem };
  }
  const problem =
    wanted - reached > SMALL_MARGIN ? `This figure fills only ${reached} mm. The rest stays white.` : undefined;
  return { width, height: wanted, stretch, problem };
}

/**
 * The stretch that comes nearest to a height without passing it, or else the one that passes it least.
 * @param {(stretch: number) => number} heightAt
 * @param {number} wanted
 */
export function solveStretch(heightAt, wanted) {
  /** @param {number} stretch */
  const attempt = (stretch) => ({ stretch, height: heightAt(stretch) });
  const usual = attempt(1);
  let [low, high] = usual.height > wanted ? [attempt(STRETCH.least), usual] : [usual, attempt(STRETCH.most)];
  if (low.height === high.height) return usual;
  if (high.height <= wanted) return high;
  for (let tries = 0; tries < MAX_TRIES && wanted - low.height > NEAR; tries++) {
    // Heights are mostly linear in the stretch. Halving now and then copes with those that level off or jump.
    const share = tries % 2 ? 0.5 : (wanted - NEAR / 2 - low.height) / (high.height - low.height);
    const next = attempt(low.stretch + share * (high.stretch - low.stretch));
    if (next.height > wanted) high = next;
    else low = next;
  }
  return low;
}
