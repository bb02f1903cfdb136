// Interpolation along the swept curves, and the way from values to paper. All values are SI, and paper is in mm.
"use strict";

/**
 * @typedef {{symbol: string, name: string, unit: string, size: number}} Quantity  size: SI units in a printed one
 * @typedef {Quantity & {origin: number, gain: number, log: boolean, side: string}} Scale
 * @typedef {[left: number, bottom: number, right: number, top: number]} Area
 * @typedef {{
 *   frame: Area, x: Scale, y: Scale, enter: "x" | "y", title: string,
 *   twin: (Quantity & {factor: number}) | null, shaded: number[] | null, evidence: number[] | null,
 * }} Panel
 * @typedef {{label: string, key: string, panels: number[], rows: Record<string, number[]>}} Trace  one run of a curve
 * @typedef {Record<string, number>} Values  by symbol
 */

/**
 * Every row of a trace where one of them first takes a value; null where it never does.
 * @param {Trace} trace @param {string} symbol @param {number} value
 * @returns {Values | null}
 */
function crossing(trace, symbol, value) {
  const row = trace.rows[symbol];
  // The rows hold seven digits, so a typed end of the curve must still count as on it.
  const slack = 1e-6 * Math.abs(value);
  for (let end = 1; end < row.length; end++) {
    const [from, to] = [row[end - 1], row[end]];
    if (Math.min(from, to) - slack <= value && value <= Math.max(from, to) + slack) {
      const share = from === to ? 0 : clamped((value - from) / (to - from), 0, 1);
      const along = (/** @type {number[]} */ each) => each[end - 1] + share * (each[end] - each[end - 1]);
      return Object.fromEntries(Object.entries(trace.rows).map(([name, each]) => [name, along(each)]));
    }
  }
  return null;
}

/**
 * The least cohesion that a design sheet's curve asks for.
 * @param {number[][]} curve @param {number} phi
 */
function leastCohesion(curve, phi) {
  const end = curve.findIndex((point) => point[0] > phi);
  if (end <= 0) return end ? curve[curve.length - 1][1] : Infinity;
  const [from, to] = [curve[end - 1], curve[end]];
  return from[1] + ((phi - from[0]) / (to[0] - from[0])) * (to[1] - from[1]);
}

/** @param {number} value @param {number} least @param {number} greatest */
function clamped(value, least, greatest) {
  return Math.min(Math.max(value, least), greatest);
}

/** @param {Scale} scale @param {number} value */
function onPaper(scale, value) {
  const printed = value / scale.size;
  return scale.origin + scale.gain * (scale.log ? Math.log10(printed) : printed);
}

/** @param {Scale} scale @param {number} place */
function valueAt(scale, place) {
  const along = (place - scale.origin) / scale.gain;
  return scale.size * (scale.log ? 10 ** along : along);
}

/**
 * How far a place lies from a trace in a panel, and the trace's entry value at the nearest point.
 * @param {Trace} trace @param {Panel} panel @param {string} entry @param {number[]} place
 */
function nearestOn(trace, panel, entry, [x, y]) {
  const xs = trace.rows[panel.x.symbol].map((value) => onPaper(panel.x, value));
  const ys = trace.rows[panel.y.symbol].map((value) => onPaper(panel.y, value));
  const entries = trace.rows[entry];
  let nearest = { distance: Infinity, value: entries[0] };
  for (let end = 1; end < xs.length; end++) {
    const [across, up] = [xs[end] - xs[end - 1], ys[end] - ys[end - 1]];
    const [dx, dy] = [x - xs[end - 1], y - ys[end - 1]];
    const share = clamped((dx * across + dy * up) / (across ** 2 + up ** 2 || 1), 0, 1);
    const distance = Math.hypot(dx - share * across, dy - share * up);
    if (distance < nearest.distance) {
      nearest = { distance, value: entries[end - 1] + share * (entries[end] - entries[end - 1]) };
    }
  }
  return nearest;
}
