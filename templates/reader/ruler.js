// Reading a chart with a ruler. A view sets up its boxes once, and returns what redraws it from the address.
"use strict";

/** @typedef {() => Node[]} Redraw  returns the answers */

/** A round step, about a hundredth of the range. @param {Trace[]} traces @param {Quantity} entry */
function steppingOf(traces, entry) {
  const values = traces.flatMap((trace) => trace.rows[entry.symbol]);
  const [least, greatest] = [Math.min(...values), Math.max(...values)];
  const step = entry.size * 10 ** Math.round(Math.log10((greatest - least || 1) / entry.size / 100));
  return { step, start: (least + greatest) / 2 };
}

/** @param {Trace[]} traces */
function curveChoices(traces) {
  return [...new Map(traces.map((trace) => [trace.key, trace.label]))];
}

/**
 * The values where the typed entry crosses each run of the chosen curve, or else why there are none.
 * @param {Trace[]} traces @param {Quantity} entry @param {string} valueKey @param {string} curveKey
 */
function readCurve(traces, entry, valueKey, curveKey) {
  const [text, key] = [address().get(valueKey), address().get(curveKey)?.replace(",", ".") ?? traces[0]?.key];
  const [value, runs] = [parsed(text), traces.filter((trace) => trace.key === key)];
  const found = runs.flatMap((trace) => {
    const values = crossing(trace, entry.symbol, value);
    return values ? [{ trace, values }] : [];
  });
  if (!text || found.length) return { runs, found, refusal: "" };
  if (Number.isNaN(value)) return { runs, found, refusal: say("not_a_number", { text }) };
  if (!runs.length) return { runs, found, refusal: say("no_such_curve", { curve: key ?? "" }) };
  const entries = runs.flatMap((trace) => trace.rows[entry.symbol]);
  const [least, greatest] = [Math.min(...entries), Math.max(...entries)].map((end) => withUnit(end, entry, 4));
  const shown = `${entry.symbol} = ${withUnit(value, entry, 6)}`;
  return { runs, found, refusal: say("off_curve", { value: shown, curve: runs[0].label, least, greatest }) };
}

/** @param {Panel} panel @param {number} x */
function isShaded(panel, x) {
  const within = (/** @type {number[]} */ range) => range[0] <= x && x <= range[1];
  return Boolean((panel.shaded && within(panel.shaded)) || (panel.evidence && !within(panel.evidence)));
}

/** @param {Sheet} sheet @param {Ruler} ruler @param {string} suffix  of its keys in the address @returns {Redraw} */
function rulerView(sheet, ruler, suffix) {
  const first = sheet.panels[ruler.panels[0]];
  const [entry, valueKey, curveKey] = [first[first.enter], `x${suffix}`, `curve${suffix}`];
  const { step, start } = steppingOf(ruler.traces, entry);
  const curves = choiceBox(curveKey, say("curve"), curveChoices(ruler.traces));
  part("controls").append(fields(numberBox(valueKey, entry, step, start), curves));

  for (const number of ruler.panels) {
    const panel = sheet.panels[number];
    onDrag(panel, (place, isFirst) => {
      const held = (/** @type {Trace} */ trace) => isFirst || trace.key === address().get(curveKey);
      const [nearest] = ruler.traces
        .filter((trace) => trace.panels.includes(number) && held(trace))
        .map((trace) => ({ key: trace.key, ...nearestOn(trace, panel, entry.symbol, place) }))
        .sort((one, other) => one.distance - other.distance);
      if (!nearest) return;
      const own = panel[panel.enter];
      const value = own.symbol === entry.symbol ? valueAt(own, place[panel.enter === "x" ? 0 : 1]) : nearest.value;
      remember({ [valueKey]: inSteps(value, step / 10), [curveKey]: nearest.key, E: "" });
    });
  }

  return () => {
    const { runs, found, refusal } = readCurve(ruler.traces, entry, valueKey, curveKey);
    const crossed = ruler.panels.filter((number) => runs.some((trace) => trace.panels.includes(number)));
    const notes = new Set([refusal].filter(Boolean));
    const answers = crossed.flatMap((number) => {
      const panel = sheet.panels[number];
      const values = found.find(({ trace }) => trace.panels.includes(number))?.values;
      const quantity = panel[panel.enter === "x" ? "y" : "x"];
      if (values) drawReading(panel, values[panel.x.symbol], values[panel.y.symbol]);
      if (values && isShaded(panel, values[panel.x.symbol])) notes.add(say("outside"));
      const value = values?.[quantity.symbol];
      const name = ruler.panels.length > 1 && panel.title ? `${quantity.symbol}: ${panel.title}` : undefined;
      const twin = panel.twin ? [answer(panel.twin, value && value * panel.twin.factor)] : [];
      return [answer(quantity, value, name), ...twin];
    });
    return [...[...notes].map(warning), element("div", { className: "readings" }, ...answers)];
  };
}

/**
 * ES2a and ES2b together. The settled curves come with the ES2b sheets, by the code of each ES2a.
 * @param {Sheet} sheet @param {Pair} pair @param {string} code @returns {Promise<Redraw>}
 */
async function pairView(sheet, pair, code) {
  /** @type {Map<string, Trace[]>} */
  const settled = new Map();
  for (const partner of pair.partners) {
    const traces = pair.settled?.[partner] ?? (await unpacked(book.pages[partner])).pair?.settled?.[code];
    if (traces?.length) settled.set(partner, traces);
  }
  if (!settled.size) return () => [];
  const [entry, ...answers] = pair.axes;
  const { step, start } = steppingOf([...settled.values()].flat(), entry);
  const partners = choiceBox("with", say("partner"), [...settled.keys()].map((each) => [each, book.cases[each]]));
  const curves = choiceBox("phi", "φ", []);
  const boxes = fields(numberBox("E", entry, step, start), curves, partners);
  part("controls").append(element("h2", {}, say("settle")), hint(say("settle_hint")), boxes);

  return () => {
    const partner = address().get("with") ?? [...settled.keys()][0];
    const traces = settled.get(partner) ?? [];
    curves.querySelector("select")?.replaceChildren(...curveChoices(traces).map(([key, label]) => new Option(label, key)));
    if (!address().get("E")) return [];
    const { found, refusal } = readCurve(traces, entry, "E", "phi");
    const values = found[0]?.values;
    for (const panel of values ? sheet.panels : []) drawReading(panel, values[panel.x.symbol], values[panel.y.symbol]);
    const readings = answers.map((quantity) => answer(quantity, values?.[quantity.symbol]));
    return [...[refusal].filter(Boolean).map(warning), element("div", { className: "readings" }, ...readings)];
  };
}

/** @param {Sheet} sheet @param {string} code @returns {Promise<Redraw>} */
async function chartView(sheet, code) {
  const rulers = sheet.rulers.map((ruler, number) => rulerView(sheet, ruler, number ? String(number + 1) : ""));
  if (rulers.length) part("controls").append(hint(say("hint")));
  const together = sheet.pair && (await pairView(sheet, sheet.pair, code));
  part("more").append(...sheet.warnings.map(warning));
  return () => {
    const settled = together?.() ?? [];
    return settled.length ? settled : rulers.flatMap((redraw) => redraw());
  };
}
