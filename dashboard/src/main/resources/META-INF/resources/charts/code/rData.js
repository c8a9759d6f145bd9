// The table of a recipe as R sees it: what its columns are called and hold, and the code that reads it.
import { isPresent, storedText } from './csv.js';
import { call, identifiers, literal, vector } from './rSyntax.js';

/** @import { Aesthetic, Cell, Layer, Mapping, Recipe } from './recipe.js' */
/** @typedef {keyof NonNullable<Recipe['scales']>} ScaleName */

/**
 * @param {Mapping} mapping
 * @returns {string[]} the one that gives its place comes first
 */
export function columnsIn(mapping) {
  if (typeof mapping === 'string') return [mapping];
  if (Array.isArray(mapping)) return mapping;
  const { column, ...rest } = mapping;
  return [column, ...Object.values(rest).filter((other) => typeof other === 'string')];
}

/**
 * The scale that places an aesthetic, if any does.
 * @param {string} aesthetic
 */
export function scaleOf(aesthetic) {
  if (['width', 'height', 'label', 'group'].includes(aesthetic)) return undefined;
  return /** @type {ScaleName} */ (aesthetic.replace(/^([xy])(end|min|max)$/, '$1'));
}

/** @param {Layer} layer */
export const mappingsOf = ({ aes = {} }) =>
  /** @type {[Aesthetic, Mapping][]} */ (Object.entries(aes).filter(([, mapping]) => mapping !== undefined));

/** @template T @param {T[]} items */
export const distinct = (items) => [...new Set(items)];

/** @param {unknown[]} some @param {unknown[]} others */
const same = (some, others) => some.length === others.length && some.every((one, index) => one === others[index]);

export class Column {
  /**
   * @param {string} title
   * @param {string} name in R
   * @param {Cell[]} cells
   * @param {(string | number)[]} [order]
   * @param {string[]} [names] of those in `order`
   */
  constructor(title, name, cells, order, names) {
    this.title = title;
    this.name = name;
    this.cells = cells;
    this.isText = [...cells, ...(order ?? [])].some((cell) => typeof cell === 'string');
    this.isCategorical = this.isText || Boolean(order);
    this.present = cells.filter(isPresent);
    /** In the order of the figure. None is left out, or its rows would vanish. */
    this.levels = this.isCategorical ? distinct([...(order ?? []).filter(isPresent), ...this.present]) : [];
    this.names = new Map(names?.map((text, index) => [order?.[index], text]));
  }

  get numbers() {
    return this.isCategorical ? [] : /** @type {number[]} */ (this.present);
  }

  /**
   * What a cell is once the script has read and named it.
   * @param {string | number} cell
   */
  shown(cell) {
    return this.isCategorical ? (this.names.get(cell) ?? String(cell)) : cell;
  }

  /** Whether the figure calls any level something else than the file does. */
  get isRenamed() {
    return this.levels.some((level) => this.shown(level) !== this.#read(level));
  }

  /** @param {string | number} cell */
  #read(cell) {
    if (!this.isText) return cell;
    return typeof cell === 'string' ? storedText(cell).replace(/\r\n?/g, '\n') : String(cell); // as read.csv ends lines
  }

  /** The code that makes it a factor. */
  get factor() {
    const cells = `data$${this.name}`;
    const listed = distinct(this.present);
    let levels = vector(this.levels.map((level) => this.#read(level)));
    if (this.isRenamed) {
      const labels = vector(this.levels.map((level) => this.shown(level)));
      return `${cells} <- ${call('factor', cells, { levels, labels })}`;
    }
    if (same(this.levels, listed)) levels = `unique(${cells})`;
    else if (same(this.levels, listed.reverse())) levels = `rev(unique(${cells}))`;
    return `${cells} <- ${call('factor', cells, { levels })}`;
  }
}

export class Data {
  /** @type {Map<string, Column>} */ #columns;

  /** @param {Recipe} recipe */
  constructor(recipe) {
    const { table, levels = {}, names = {} } = recipe;
    const [orders, renamed] = [new Map(Object.entries(levels)), new Map(Object.entries(names))];
    this.recipe = recipe;
    this.#columns = new Map(
      identifiers(table.columns).map((name, index) => {
        const title = table.columns[index];
        const cells = table.rows.map((row) => row[index]);
        return [title, new Column(title, name, cells, orders.get(title), renamed.get(title))];
      }),
    );
    if (this.#columns.size < table.columns.length) throw new Error('two columns of its table have the same name');
  }

  /** @param {string} title */
  column(title) {
    const column = this.#columns.get(title);
    if (!column) throw new Error(`its table has no column “${title}”`);
    return column;
  }

  /**
   * The columns that a scale places.
   * @param {string} scale
   */
  placedBy(scale) {
    const mappings = this.recipe.layers.flatMap(mappingsOf).filter(([aesthetic]) => scaleOf(aesthetic) === scale);
    return distinct(mappings.map(([, mapping]) => this.column(columnsIn(mapping)[0])));
  }

  /**
   * What the figure calls the categories of a scale, in their order.
   * @param {string} scale
   */
  levelsOn(scale) {
    return distinct(
      this.placedBy(scale).flatMap((column) => column.levels.map((level) => String(column.shown(level)))),
    );
  }

  /**
   * Those of them that some layer draws.
   * @param {string} scale
   */
  drawnOn(scale) {
    const cells = this.recipe.layers.flatMap((layer) =>
      mappingsOf(layer)
        .filter(([aesthetic]) => aesthetic === scale)
        .flatMap(([, mapping]) => {
          const column = this.column(columnsIn(mapping)[0]);
          const drawn = distinct(this.rowsOf(layer).map((row) => column.cells[row]));
          return drawn.filter(isPresent).map((cell) => column.shown(cell));
        }),
    );
    return new Set(cells);
  }

  /**
   * The numbers of the rows that a layer draws.
   * @param {Layer} layer
   */
  rowsOf({ where = {} }) {
    const tests = Object.entries(where).map(([title, values]) => ({
      cells: this.column(title).cells,
      wanted: new Set(/** @type {Cell[]} */ ([values].flat())),
    }));
    return [...this.recipe.table.rows.keys()].filter((row) =>
      tests.every(({ cells, wanted }) => wanted.has(cells[row])),
    );
  }

  /**
   * The statements that read the file into `data`.
   * @param {string} file
   */
  read(file) {
    const { layers, facets = [], scales = {} } = this.recipe;
    const mappings = layers.flatMap(mappingsOf);
    const all = [...this.#columns.values()];
    const ordered = new Set([
      ...facets,
      ...mappings.flatMap(([aesthetic, to]) => (scaleOf(aesthetic) ? columnsIn(to) : [])),
    ]);
    const used = new Set([
      ...facets,
      ...mappings.flatMap(([, mapping]) => columnsIn(mapping)),
      ...layers.flatMap(({ where = {} }) => Object.keys(where)),
    ]);
    const columns = all.filter(({ title }) => used.has(title));
    // R would guess that "007" is a number, and that a column without values is not.
    const classes = columns
      .filter(({ isText, present }) => isText || !present.length)
      .map(({ name, isText }) => [name, literal(isText ? 'character' : 'numeric')]);
    const logged = Object.entries(scales).flatMap(([scale, options]) => (options?.log ? this.placedBy(scale) : []));
    return [
      `data <- ${call('read.csv', literal(file), {
        encoding: '"UTF-8"',
        'na.strings': '""',
        'col.names': all.some(({ title, name }) => title !== name) && vector(all.map(({ name }) => name)),
        colClasses: classes.length > 0 && call('c', Object.fromEntries(classes)),
      })}`,
      ...columns
        .filter((column) => column.isCategorical && (ordered.has(column.title) || column.isRenamed))
        .map(({ factor }) => factor),
      ...distinct(logged)
        .filter(({ numbers }) => numbers.some((number) => number <= 0))
        .map(({ name }) => `data$${name}[data$${name} <= 0] <- NA # a log scale has no place for these`),
    ];
  }
}
