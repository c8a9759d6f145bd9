/** @import {Collection, Place} from './placeAt.js' */
import { lookUp } from '../../../glossary/definitions.js';
import { isUndecided, ITEM, placeAt } from './placeAt.js';

/**
 * As much of JSON Schema as docs/study.schema.json uses to say what may stand where.
 * @typedef {object} Schema
 * @property {string} [description]
 * @property {string} [$ref]
 * @property {Record<string, Schema>} [$defs]
 * @property {Schema[]} [anyOf]
 * @property {string | string[]} [type]
 * @property {Record<string, Schema>} [properties]
 * @property {Schema | boolean} [additionalProperties]
 * @property {{enum: string[]}} [propertyNames]
 * @property {string[]} [required]
 * @property {Schema} [items]
 * @property {string[]} [enum]
 * @property {string} [const]
 * @property {string[]} [examples]
 * @property {string} [pattern]
 */

/** @typedef {{name: string, text: string, kind: 'required' | 'key' | 'value' | 'output' | 'variable', about: string}} Completion */
/** @typedef {{name: string, about: string, values: string[], field: string | null}} Explanation */

const MAX_SHOWN_VALUES = 8;

/** Completes and explains a study from its schema. */
export class Guide {
  /** @param {Schema} schema */
  constructor(schema) {
    this.schema = schema;
  }

  /**
   * What may be written at the cursor, and starts as the word there does.
   *
   * @param {string} text
   * @param {number} cursor
   * @param {string[]} columns variables that the text does not show, since a table has them
   * @returns {Completion[]}
   */
  complete(text, cursor, columns = []) {
    const { place, variables } = placeAt(text, cursor);
    if (!place || place.typed !== place.word) return [];
    const known = [...new Set([...variables, ...columns])];
    const { within, under, typed } = place;
    const found = [
      ...(under === null ? this.#keys(place, known) : this.#values(this.#under(within, under), within, known)),
      ...(isUndecided(place) ? this.#values(this.#of(within), within, known) : []),
    ];
    const start = typed.toLowerCase();
    return found.filter(
      ({ name }, index) =>
        found.findIndex((other) => other.name === name) === index &&
        [name, name.replace('$', '')].some((form) => form.toLowerCase().startsWith(start)) &&
        // Parts would bury the outputs, until one of those is chosen.
        (!name.includes('.') || start.startsWith(name.slice(0, name.indexOf('.')))),
    );
  }

  /** The key or the output at the cursor, or else the nearest key around it. @param {string} text @param {number} cursor @returns {Explanation | null} */
  explain(text, cursor) {
    // Just after a closing bracket, what it closes is meant.
    const { place } = placeAt(
      text,
      cursor - (/[\]}]*$/.exec(text.slice(Math.max(0, cursor - 9), cursor))?.[0].length ?? 0),
    );
    if (!place) return null;
    const { within, under, word } = place;
    const here = isUndecided(place) ? this.#of(within) : under === null ? [] : this.#under(within, under);
    if (this.#takesOutputs(here) && lookUp(word)) {
      return { name: word, about: aboutField(word), values: [], field: word };
    }
    /** @type {Collection | null} */
    let holder = within;
    for (let key = under ?? word; holder; key = holder.step, holder = holder.parent) {
      const forms = key === ITEM || key === '' ? [] : this.#under(holder, key);
      const about = aboutKey(forms);
      if (!about) continue;
      const values = listed(forms);
      return {
        name: [...pathOf(holder), key].filter((step) => step !== ITEM).join('.'),
        about,
        values: values.length > 1 && values.length <= MAX_SHOWN_VALUES ? values : [],
        field: null,
      };
    }
    return null;
  }

  /** A schema with all that it refers to or may be. @param {Schema} schema @returns {Schema[]} */
  #forms(schema) {
    const target = schema.$ref && this.schema.$defs?.[schema.$ref.replace('#/$defs/', '')];
    return [schema, ...[...(target ? [target] : []), ...(schema.anyOf ?? [])].flatMap((form) => this.#forms(form))];
  }

  /** The forms that a mapping or list may have. @param {Collection} collection @returns {Schema[]} */
  #of({ parent, step, entries }) {
    const forms = parent ? this.#under(parent, step) : [this.schema];
    const kind = entries.get('kind');
    const chosen = forms.filter((form) => kind && form.properties?.kind?.const === kind);
    return chosen.length ? chosen : forms;
  }

  /** The forms of the value under a key. @param {Collection} collection @param {string} key @returns {Schema[]} */
  #under(collection, key) {
    return this.#of(collection).flatMap(({ properties = {}, additionalProperties, items }) => {
      const schema = key === ITEM ? items : Object.hasOwn(properties, key) ? properties[key] : additionalProperties;
      return typeof schema === 'object' ? this.#forms(schema) : [];
    });
  }

  /** @param {Schema[]} forms */
  #takesOutputs(forms) {
    return forms.some((form) => form === this.schema.$defs?.output);
  }

  /** @param {Place} place @param {string[]} variables @returns {Completion[]} */
  #keys({ within, word, hasColon }, variables) {
    const forms = this.#of(within).filter((form) => form.properties ?? form.propertyNames);
    const names = forms.flatMap((form) => form.propertyNames?.enum ?? Object.keys(form.properties ?? {}));
    if (pathOf(within).join() === 'labels') names.push(...variables);
    return names
      .filter((name) => !name.startsWith('$') && (!within.entries.has(name) || (hasColon && name === word)))
      .map((name) => ({
        name,
        text: hasColon ? name : `${name}: `,
        kind: forms.every(({ required }) => required?.includes(name)) ? 'required' : 'key',
        about: aboutKey(this.#under(within, name)),
      }));
  }

  /** @param {Schema[]} forms @param {Collection} within @param {string[]} variables @returns {Completion[]} */
  #values(forms, within, variables) {
    /** @param {string} name @param {Completion['kind']} kind @param {string} about @returns {Completion} */
    const value = (name, kind, about = '') => ({ name, text: name, kind, about });
    const [section] = [...pathOf(within), within.key];
    const isOutput = this.#takesOutputs(forms);
    const sweepable =
      !['sweep', 'design', 'plots'].includes(section ?? '') &&
      forms.some(({ pattern }) => pattern && new RegExp(pattern).test('$x'));
    const isAxis = section === 'plots' && (isOutput || forms.some((form) => form === this.schema.$defs?.axis));
    return [
      ...(isAxis ? variables.map((name) => value(name, 'variable')) : []),
      ...[...listed(forms), ...forms.flatMap(({ examples = [] }) => examples)].map((name) =>
        isOutput
          ? value(name, 'output', aboutField(name))
          : value(name, 'value', forms.find((form) => form.const === name)?.description),
      ),
      ...(sweepable
        ? variables.map((name) => value(`$${name}`, 'variable', 'Takes each value of this variable.'))
        : []),
    ];
  }
}

/** @param {Collection} collection @returns {string[]} */
const pathOf = ({ parent, step }) => (parent ? [...pathOf(parent), step] : []);

/** The values that some forms spell out. @param {Schema[]} forms */
const listed = (forms) => [
  ...new Set(forms.flatMap((form) => form.enum ?? form.const ?? (form.type === 'boolean' ? ['true', 'false'] : []))),
];

/** @param {Schema[]} forms */
const aboutKey = (forms) =>
  forms.filter((form) => form.const).length > 1
    ? 'Which model it is.'
    : (forms.find(({ description }) => description)?.description ?? '');

/** @param {string} field */
function aboutField(field) {
  const found = lookUp(field);
  return [found?.entry.what, found?.entry.parts?.[found.part]].filter(Boolean).join(' ');
}
