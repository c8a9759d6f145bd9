// What the user chooses for an export: as typed, and as numbers. The browser keeps the last choice.

/**
 * @typedef {object} Form
 * @property {'svg' | 'png'} format
 * @property {string} width
 * @property {string} height
 * @property {string} points
 * @property {string} dpi
 * @property {boolean} titled
 */
/**
 * @typedef {object} Settings
 * @property {number} width in mm
 * @property {number} [height] in mm; without it, as high as the figure needs
 * @property {number} points the size of ordinary text
 * @property {number} dpi
 * @property {boolean} titled
 */

export const MM_PER_INCH = 25.4;
const POINTS_PER_INCH = 72;
/** The size of ordinary text in a drawing, and the least width that its layout is made for. */
const PIXELS = { text: 12, narrowest: 280 };
const KEY = 'trophic.export';

export const PRESETS = [
  { label: 'One column', width: '85' },
  { label: 'One and a half', width: '120' },
  { label: 'Two columns', width: '175' },
];
/** @type {Form} */
const USUAL = { format: 'svg', width: '85', height: '', points: '8', dpi: '600', titled: true };
const RANGES = { width: [30, 1000], height: [20, 2000], points: [5, 36], dpi: [72, 2400] };

/** @param {{points: number}} settings */
export const mmPerPixel = ({ points }) => (points * MM_PER_INCH) / POINTS_PER_INCH / PIXELS.text;

/**
 * @param {Settings} settings
 * @param {number} pixels of a font in a drawing
 */
export const pointSize = ({ points }, pixels) => (points * pixels) / PIXELS.text;

/**
 * @param {Form} form
 * @returns {{settings?: Settings, problems: Partial<Record<keyof Form, string>>}} settings only if there is no problem
 */
export function readForm(form) {
  /** @type {Partial<Record<keyof Form, string>>} */
  const problems = {};
  /** @param {keyof typeof RANGES} field */
  const number = (field) => {
    const [[least, most], text] = [RANGES[field], form[field].trim()];
    const value = /^\d+([.,]\d{0,2})?$/.test(text) ? Number(text.replace(',', '.')) : NaN;
    if (!(value >= least && value <= most)) problems[field] = `Give a number from ${least} to ${most}.`;
    return value;
  };
  const [width, points, dpi] = [number('width'), number('points'), number('dpi')];
  const height = form.height.trim() ? number('height') : undefined;
  const narrowest = Math.ceil(PIXELS.narrowest * mmPerPixel({ points }));
  if (!problems.width && !problems.points && width < narrowest) {
    problems.width = `Text of ${points} pt needs ${narrowest} mm or more.`;
  }
  if (Object.keys(problems).length) return { problems };
  return { settings: { width, height, points, dpi, titled: form.titled }, problems };
}

/** @returns {Form} */
export function lastForm() {
  try {
    const kept = JSON.parse(localStorage.getItem(KEY) ?? '{}');
    const form = { ...USUAL, ...kept };
    return ['svg', 'png'].includes(form.format) && readForm(form).settings ? form : USUAL;
  } catch {
    return USUAL; // storage is switched off, or holds something else
  }
}

/** @param {Form} form */
export function keepForm(form) {
  try {
    localStorage.setItem(KEY, JSON.stringify(form));
  } catch {
    // The export matters more than remembering it.
  }
}
