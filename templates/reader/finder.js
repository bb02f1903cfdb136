// From the reader's case to a sheet, by the rules that the booklet prints.
"use strict";

/** @typedef {{code?: string, notes: (Node | string)[][]}} Found  with no code, its notes say why */

/**
 * The grid's values that serve a typed one: one, or the two that it lies between with the likelier worse first.
 * @param {number[]} values  rising @param {number} value @param {boolean} down @param {number[] | null} band
 */
function serving(values, value, down, band) {
  const above = values.find((each) => each >= value - 1e-9);
  const below = values.findLast((each) => each <= value + 1e-9);
  if (above === undefined) return [];
  if (band) return value >= Math.max(above - band[0], band[1]) - 1e-9 ? [above] : [];
  if (below === undefined) return [];
  return [...new Set(down ? [below, above] : [above, below])];
}

/** @param {Family} family @param {string[]} texts  by field @returns {Found} */
function sheetFor(family, texts) {
  let sheets = family.sheets;
  /** @type {string[]} */
  const notes = [];
  for (const [place, { typed }] of family.fields.entries()) {
    const own = (/** @type {(string | number)[]} */ sheet) => sheet[place + 1];
    if (!typed) {
      sheets = sheets.filter((sheet) => String(own(sheet)) === texts[place]);
      continue;
    }
    const value = parsed(texts[place]) * typed.size;
    if (Number.isNaN(value)) return { notes: [[say("not_a_number", { text: texts[place] })]] };
    const values = [...new Set(sheets.map((sheet) => Number(own(sheet))))].sort((one, other) => one - other);
    const taken = serving(values, value, typed.down, family.band);
    const show = (/** @type {number} */ each) => withUnit(each, typed, 6);
    if (values.length && !taken.length) {
      const least = family.band ? Math.max(values[0] - family.band[0], family.band[1]) : values[0];
      return { notes: [[say("beyond", { value: show(value), least: show(least), greatest: show(Math.max(...values)) })]] };
    }
    if (taken.length > 1) notes.push(say("between", { value: show(value) }));
    else if (Math.abs(taken[0] - value) > 1e-9) notes.push(say("in_band", { value: show(value), taken: show(taken[0]) }));
    sheets = taken.flatMap((each) => sheets.filter((sheet) => own(sheet) === each)).sort(byEarlierFields(sheets, place));
  }
  const codes = sheets.map((sheet) => String(sheet[0]));
  const missing = codes.filter((code) => !(code in book.pages));
  if (!codes.length || missing.length === codes.length) return { notes: [[say("no_such_sheet", { code: codes[0] ?? family.name })]] };
  const held = codes.filter((code) => code in book.pages);
  const links = codes.length > 1 ? held.flatMap((code) => [" ", sheetLink(code)]) : [];
  const said = notes.length ? [[notes.join(" "), ...links]] : [];
  return { code: held[0], notes: [...said, ...missing.map((code) => [say("no_such_sheet", { code })])] };
}

/** Keeps the order that the fields before this one gave. @param {(string | number)[][]} sheets @param {number} place */
function byEarlierFields(sheets, place) {
  const earlier = (/** @type {(string | number)[]} */ sheet) => sheet.slice(1, place + 1).join();
  const order = sheets.map(earlier);
  return (/** @type {(string | number)[]} */ one, /** @type {(string | number)[]} */ other) =>
    order.indexOf(earlier(one)) - order.indexOf(earlier(other));
}

/** Fills the form with the case of a sheet. @param {string} code @param {(found: Found) => void} onFound */
function showFinder(code, onFound) {
  const families = element("select", { name: "family" }, ...book.families.map((each) => new Option(each.title, each.name)));
  const holds = (/** @type {Family} */ family) => family.sheets.some((sheet) => sheet[0] === code);
  families.selectedIndex = Math.max(book.families.findIndex(holds), 0);
  const boxes = fields();
  const showFields = () => {
    const family = book.families[families.selectedIndex];
    const sheet = family.sheets.find((each) => each[0] === code) ?? family.sheets.find((each) => each[0] in book.pages);
    boxes.replaceChildren(...family.fields.map((field, place) => caseBox(field, sheet?.[place + 1] ?? "")));
  };
  families.addEventListener("change", showFields);
  showFields();

  const chart = fields(element("label", {}, say("family"), families));
  chart.hidden = book.families.length < 2;
  const form = element("form", {}, chart, boxes, element("button", {}, say("show")));
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    const [family, typed] = [book.families[families.selectedIndex], new FormData(form)];
    onFound(sheetFor(family, family.fields.map(({ key }) => String(typed.get(key)))));
  });
  part("finder").replaceChildren(element("summary", {}, say("find")), form);
}

/** @param {Field} field @param {string | number} value */
function caseBox({ key, choices, typed }, value) {
  const title = book.words.fields[key] ?? book.words.fields.other;
  if (typed) {
    const input = element("input", { name: key, inputMode: "decimal", value: written(Number(value) / typed.size) });
    return element("label", {}, `${title} (${typed.unit})`, input);
  }
  const options = choices.map(([each, words]) => new Option(words, String(each), false, each === value));
  return element("label", { hidden: options.length < 2 && !choices[0][1] }, title, element("select", { name: key }, ...options));
}
