/** Which uploaded file stands for which path in a study. A browser tells a file's name, but not where it was. */

/** @import {DataFile} from '../types.js' */

/** A comment, a quoted scalar or a plain one. Only the gateway parses studies; this merely looks for paths. */
const TOKEN = /(?<!\S)#.*|"(?:\\.|[^"\\\n])*"|'(?:''|[^'\n])*'|(?!-\s)[^\s,:[\]{}](?:(?!:\s|:$|\s#)[^,[\]{}\n])*/gm;
const DATA_ENDING = /\.(csv|tsv|tab|txt|dat|xlsx|net|paj|graphml|geojson)$/i;
/** What a study says of itself can end like a path without being one. */
const PROSE = /^(?:name|description):.*(?:\r?\n[ \t].*)*/gm;

/** Starts the name of a table that was given beside a study. The study needs it without naming it. */
const PARAMS = 'params:';

/** What the list of files calls such a table; null for any other path. @param {string} path */
export function paramsTitle(path) {
  if (!path.startsWith(PARAMS)) return null;
  // The clients send a data frame, which has no name.
  const name = path.slice(PARAMS.length);
  return name === 'params' ? 'Table of parameters' : `Table of parameters (${name})`;
}

/** @param {string} path */
const segments = (path) => path.split(/[/\\]/).filter((part) => !['', '.', '..'].includes(part));

/** @param {string} token */
function unquoted(token) {
  if (/^'.*'$/.test(token)) return token.slice(1, -1).replaceAll("''", "'");
  if (!token.startsWith('"')) return token.trim();
  try {
    return String(JSON.parse(token));
  } catch {
    return token.slice(1, -1);
  }
}

/** How many trailing segments agree, if the one path ends with the other; else 0. @param {string} a @param {string} b */
function overlap(a, b) {
  const [first, second] = [segments(a).reverse(), segments(b).reverse()];
  const length = Math.min(first.length, second.length);
  return first.slice(0, length).every((part, index) => part === second[index]) ? length : 0;
}

/** The one candidate that agrees best with a path. A tie is no answer. @param {string} path @param {string[]} candidates */
function closest(path, candidates) {
  if (candidates.includes(path)) return path;
  const best = candidates.reduce((most, candidate) => Math.max(most, overlap(path, candidate)), 1);
  const winners = candidates.filter((candidate) => overlap(path, candidate) === best);
  return winners.length === 1 ? winners[0] : undefined;
}

/**
 * Each path that the study names, with its file if there is one.
 *
 * @template {{name: string}} F
 * @param {string} text
 * @param {F[]} files
 * @returns {{path: string, file: F | undefined}[]}
 */
export function matchFiles(text, files) {
  const names = files.map(({ name }) => name);
  const baseNames = new Set(names.map((name) => segments(name).at(-1)));
  const scalars = (text.replace(PROSE, '').match(TOKEN) ?? []).filter((token) => !token.startsWith('#')).map(unquoted);
  const paths = [...new Set(scalars)].filter(
    (scalar) => DATA_ENDING.test(scalar) || baseNames.has(segments(scalar).at(-1)),
  );
  paths.push(...names.filter((name) => name.startsWith(PARAMS)));
  return paths.map((path) => {
    const name = closest(path, names);
    const mutual = name !== undefined && closest(name, paths) === path;
    return { path, file: mutual ? files.find((file) => file.name === name) : undefined };
  });
}

/** The files that the study needs, under the names that it gives them. @param {string} text @param {DataFile[]} files */
export const filesToSend = (text, files) =>
  matchFiles(text, files).flatMap(({ path, file }) => (file ? [{ name: path, content: file.content }] : []));

/** Adds files. One that the study names replaces the file in that role. @param {string} text @param {DataFile[]} files @param {DataFile[]} added */
export function withFiles(text, files, added) {
  const matches = matchFiles(text, added);
  const named = added.map((file) => ({
    ...file,
    name: matches.find((match) => match.file === file)?.path ?? file.name,
  }));
  return [...files.filter((file) => !named.some(({ name }) => name === file.name)), ...named];
}
