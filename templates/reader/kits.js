// Reading a design sheet: a mark of φ and c gives a kit.
"use strict";

const MARK_STEP = 0.5; // degrees, and kPa

/** @param {Sheet} sheet @param {Design} design @returns {Redraw} */
function designView(sheet, design) {
  const [main] = sheet.panels;
  const [left, bottom, right, top] = main.frame;
  const edge = (/** @type {Scale} */ scale, /** @type {number} */ place) => Number(valueAt(scale, place).toFixed(6));
  const boxes = [numberBox("phi", main.x, MARK_STEP, edge(main.x, left)), numberBox("c", main.y, MARK_STEP, edge(main.y, bottom))];
  part("controls").append(fields(...boxes), hint(say("hint_mark")));
  for (const panel of sheet.panels) {
    onDrag(panel, ([x, y]) => remember({ phi: inSteps(valueAt(panel.x, x), MARK_STEP), c: inSteps(valueAt(panel.y, y), MARK_STEP) }));
  }

  return () => {
    const texts = [address().get("phi"), address().get("c")];
    const [typedPhi, typedC] = texts.map(parsed);
    const [phi, cohesion] = [Math.min(typedPhi, edge(main.x, right)), Math.min(typedC, edge(main.y, top))];
    const isPassed = (/** @type {{curve: number[][]}} */ zone) => cohesion >= leastCohesion(zone.curve, phi);
    const isMarked = !Number.isNaN(phi + cohesion);
    const [kit, box] = isMarked ? [design.kits.find(isPassed), design.boxes.find(isPassed)] : [];

    const notes = texts.filter((text) => text && Number.isNaN(parsed(text))).map((text) => say("not_a_number", { text: text ?? "" }));
    if (isMarked && !kit) notes.push(design.none);
    if (kit && (typedPhi > phi || typedC > cohesion)) notes.push(say("on_edge"));
    for (const panel of isMarked ? sheet.panels : []) drawReading(panel, phi, cohesion);
    if (kit) lightLine(kit.band);
    const conditions = [element("p", {}, design.basis), ...sheet.warnings.map(warning)];
    part("more").replaceChildren(...(kit ? kitDetails(design, kit) : []), ...(box ? [hint(design.boxNote)] : []), ...conditions);

    const number = answer({ symbol: "kit", name: "", unit: "", size: 1 }, kit && design.kits.indexOf(kit) + 1, say("kit"));
    const rating = design.boxes.length ? [answer({ ...main.y, symbol: "box" }, box?.rating, say("box"))] : [];
    return [...notes.map(warning), element("div", { className: "readings" }, number, ...rating)];
  };
}

/** @param {Area} band */
function lightLine([left, bottom, right, top]) {
  drawLine([[left, bottom], [right, bottom], [right, top], [left, top], [left, bottom]], "lit");
}

/** Its line of the table, its section and its rules. @param {Design} design @param {Kit} kit */
function kitDetails(design, kit) {
  const rows = kit.cells.map((cell, place) => element("tr", {}, element("th", {}, design.header[place]), element("td", {}, cell)));
  return [
    element("table", {}, ...rows.slice(1)),
    element("div", { className: "section", innerHTML: kit.section }),
    element("ul", {}, ...kit.rules.map((rule) => element("li", {}, rule))),
  ];
}
