// What every view shares: the booklet's data, its words and numbers, the address, and small parts of the page.
"use strict";

/**
 * @typedef {{key: string, choices: [string | number, string][], typed: {unit: string, size: number, down: boolean} | null}} Field
 * @typedef {{name: string, title: string, fields: Field[], sheets: (string | number)[][], band: number[] | null}} Family
 * @typedef {{panels: number[], traces: Trace[]}} Ruler
 * @typedef {{partners: string[], axes: Quantity[], settled?: Record<string, Trace[]>}} Pair
 * @typedef {{curve: number[][], cells: string[], band: Area, section: string, rules: string[]}} Kit
 * @typedef {{
 *   header: string[], kits: Kit[], boxes: {curve: number[][], rating: number}[],
 *   boxNote: string, basis: string, none: string,
 * }} Design
 * @typedef {{svg: string, panels: Panel[], rulers: Ruler[], warnings: string[], pair?: Pair, design?: Design}} Sheet
 * @typedef {{
 *   title: string, comma: boolean, height: number, words: Record<string, string> & {fields: Record<string, string>},
 *   pages: Record<string, number>, cases: Record<string, string>, families: Family[],
 * }} Book
 */

const PER_MM = 100;
const part = (/** @type {string} */ id) => /** @type {HTMLElement} */ (document.getElementById(id));
/** @type {Book} */
const book = JSON.parse(part("book").textContent ?? "");
const packedPages = (part("pages").textContent ?? "").split("\n");

/** @param {number} page  from 1 @returns {Promise<Sheet>} */
function unpacked(page) {
  const bytes = Uint8Array.from(atob(packedPages[page - 1]), (letter) => letter.charCodeAt(0));
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"))).json();
}

/** @param {string} key @param {Record<string, string | number>} values */
function say(key, values = {}) {
  return book.words[key].replace(/\{(\w+)\}/g, (_, name) => String(values[name]));
}

/** With either decimal mark; NaN if it is no number. @param {string | null} text */
function parsed(text) {
  const digits = (text ?? "").trim().replace(",", ".").replace("−", "-");
  return /^-?(\d+\.?\d*|\.\d+)(e-?\d+)?$/.test(digits) ? Number(digits) : NaN;
}

/** @param {number} value @param {number} digits  significant ones; whole numbers are never rounded further */
function written(value, digits = 6) {
  const rounded = Math.abs(value) >= 10 ** digits ? Math.round(value) : Number(value.toPrecision(digits));
  return book.comma ? String(rounded).replace(".", ",") : String(rounded);
}

/** @param {number} value @param {{unit: string, size: number}} quantity */
function withUnit(value, { unit, size }, digits = 3) {
  return written(value / size, digits) + (["", "°"].includes(unit) ? unit : `\u00a0${unit}`);
}

const address = () => new URLSearchParams(location.hash.slice(1));

/** Changes the reading without adding to the history. @param {Record<string, string>} changes  empty to remove */
function remember(changes) {
  const keys = address();
  for (const [key, value] of Object.entries(changes)) {
    if (value) keys.set(key, value);
    else keys.delete(key);
  }
  // Safari refuses over a hundred replaceState calls in half a minute, which one drag would reach.
  location.replace(`#${keys}`);
}

/**
 * Text is only ever appended, so nobody's words can become markup.
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag @param {object} properties @param {(Node | string)[]} children
 * @returns {HTMLElementTagNameMap[Tag]}
 */
function element(tag, properties = {}, ...children) {
  const made = document.createElement(tag);
  Object.assign(made, properties);
  made.append(...children);
  return made;
}

const warning = (/** @type {string} */ text) => element("p", { className: "warning" }, text);
const hint = (/** @type {string} */ text) => element("p", { className: "hint" }, text);
const fields = (/** @type {Node[]} */ ...labels) => element("div", { className: "fields" }, ...labels);
const sheetLink = (/** @type {string} */ code) => element("a", { href: `#sheet=${encodeURIComponent(code)}` }, code);

/** @param {Quantity} quantity */
function titleOf({ name, symbol, unit }) {
  return `${name} ${symbol}${unit ? ` (${unit})` : ""}`;
}

/** @param {Quantity} quantity @param {number | undefined} value @param {string} name */
function answer(quantity, value, name = `${quantity.name} ${quantity.symbol}`) {
  const output = element("output", {}, value === undefined ? "–" : withUnit(value, quantity));
  output.dataset.symbol = quantity.symbol;
  if (value !== undefined) output.dataset.value = String(Number(value.toPrecision(7)));
  return element("label", {}, name, output);
}

/**
 * A box for the number that the address holds, in SI, under a key. The arrow keys step it.
 * @param {string} key @param {Quantity} quantity @param {number} step @param {number} start  where steps begin
 */
function numberBox(key, quantity, step, start) {
  const input = element("input", { name: key, inputMode: "decimal", autocomplete: "off" });
  input.dataset.size = String(quantity.size);
  input.addEventListener("input", () => {
    const value = parsed(input.value) * quantity.size;
    remember({ [key]: Number.isNaN(value) ? input.value.trim() : String(Number(value.toPrecision(9))) });
  });
  input.addEventListener("keydown", (event) => {
    const direction = { ArrowUp: 1, ArrowDown: -1 }[event.key];
    if (!direction) return;
    event.preventDefault();
    const value = parsed(address().get(key));
    remember({ [key]: inSteps(Number.isNaN(value) ? start : value + direction * step, step) });
  });
  return element("label", {}, titleOf(quantity), input);
}

/** @param {number} value @param {number} step */
function inSteps(value, step) {
  return String(Number((Math.round(value / step) * step).toPrecision(9)));
}

/** @param {string} key @param {string} title @param {string[][]} choices  each value with its words */
function choiceBox(key, title, choices) {
  const select = element("select", { name: key }, ...choices.map(([value, words]) => new Option(words, value)));
  select.addEventListener("change", () => remember({ [key]: select.value }));
  return element("label", {}, title, select);
}

/** Puts the address's values into the boxes, and leaves alone what a reader has typed to the same effect. */
function fillBoxes() {
  const keys = address();
  for (const input of part("controls").querySelectorAll("input")) {
    const text = keys.get(input.name) ?? "";
    const value = parsed(text) / Number(input.dataset.size);
    if (Number.isNaN(value)) input.value = text;
    else if (!(Math.abs(parsed(input.value) - value) <= 1e-8 * Math.abs(value))) input.value = written(value, 9);
  }
  for (const select of part("controls").querySelectorAll("select")) {
    select.value = keys.get(select.name)?.replace(",", ".") ?? select.options[0]?.value;
  }
}

/** Adds to what is drawn over the sheet. @param {number[][]} points  mm @param {string} className */
function drawLine(points, className = "") {
  const line = document.createElementNS("http://www.w3.org/2000/svg", "polyline");
  line.setAttribute("points", points.map(([x, y]) => `${x * PER_MM},${(book.height - y) * PER_MM}`).join(" "));
  line.setAttribute("class", className);
  part("paper").querySelector(".ruler")?.append(line);
}

/** A ring at two values of a panel, with a line to each scale. @param {Panel} panel @param {number} across @param {number} up */
function drawReading(panel, across, up) {
  const [x, y] = [onPaper(panel.x, across), onPaper(panel.y, up)];
  const [left, bottom, right, top] = panel.frame;
  if (!(x > left - 0.1 && x < right + 0.1 && y > bottom - 0.1 && y < top + 0.1)) return;
  drawLine([[x, panel.x.side === "top" ? top : bottom], [x, y], [panel.y.side === "right" ? right : left, y]]);
  const turns = Array.from({ length: 17 }, (_, number) => (number * Math.PI) / 8);
  drawLine(turns.map((turn) => [x + 1.5 * Math.cos(turn), y + 1.5 * Math.sin(turn)]));
}

/**
 * Lets a finger or a mouse drag over a panel.
 * @param {Panel} panel @param {(place: number[], isFirst: boolean) => void} onPlace  the place is in mm
 */
function onDrag(panel, onPlace) {
  const [left, bottom, right, top] = panel.frame;
  const sheet = /** @type {SVGSVGElement} */ (part("paper").querySelector("svg"));
  const width = sheet.viewBox.baseVal.width / PER_MM;
  const pad = element("div", { className: "pad" });
  const shares = [(book.height - top) / book.height, 1 - right / width, bottom / book.height, left / width];
  pad.style.inset = shares.map((share) => `${100 * share}%`).join(" ");
  const report = (/** @type {PointerEvent} */ event, /** @type {boolean} */ isFirst) => {
    const box = pad.getBoundingClientRect();
    const across = clamped((event.clientX - box.left) / box.width, 0, 1);
    const up = clamped((box.bottom - event.clientY) / box.height, 0, 1);
    onPlace([left + across * (right - left), bottom + up * (top - bottom)], isFirst);
  };
  pad.addEventListener("pointerdown", (event) => {
    pad.setPointerCapture(event.pointerId);
    report(event, true);
  });
  pad.addEventListener("pointermove", (event) => pad.hasPointerCapture(event.pointerId) && report(event, false));
  part("paper").append(pad);
}
