// Sorts a study's notes: warnings, those that may call for a change, and those that only say what was read.

const WARNING = 'warning: ';

/** After the key that a note is about. A note of any other kind, such as a new one, counts as important. */
const ROUTINE = [
  /^columns (read|ignored|skipped) \(/,
  /^[\d,]+ species and [\d,]+ links?$/,
  /^the (species|patches), in (the )?order /,
  /^outlets \(1\)/,
  / are read as (points on a plane|degrees), /,
  /^(producers|top predators|cannibals|mutual predation), /,
  /^distances (along the links )?range from /,
  /^read from column /,
  /^read as a matrix of patches$/,
];

const LONGEST = 150;

/** @param {string} note */
const isRoutine = (note) => ROUTINE.some((pattern) => pattern.test(note.slice(note.indexOf(': ') + 2)));

/** @param {string[]} notes */
export function sortNotes(notes) {
  return { important: notes.filter((note) => !isRoutine(note)), routine: notes.filter(isRoutine) };
}

/** @param {string[]} notes */
export function splitWarnings(notes) {
  const warnings = notes.filter((note) => note.startsWith(WARNING)).map((note) => note.slice(WARNING.length));
  const others = notes.filter((note) => !note.startsWith(WARNING));
  return { warnings, others };
}

/**
 * Cuts a long list of names at its end short. What a note says or advises is never cut.
 * @param {string} note
 */
export function abridge(note) {
  const list = note.search(/\(\d+\): /);
  const cut = list < 0 ? -1 : note.indexOf('; ', Math.max(list, LONGEST - 30));
  return note.length > LONGEST && cut > 0 ? `${note.slice(0, cut)}; …` : note;
}
