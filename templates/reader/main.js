// Shows the page that the address names, and keeps it in step with the address.
"use strict";

const codesByPage = new Map(Object.entries(book.pages).map(([code, page]) => [page, code]));
const view = { page: 0, redraw: /** @type {Redraw} */ (() => []), foundFor: "", updating: Promise.resolve() };

/** The page asked for; none if the address names a sheet that is not here, since another must not pass for it. */
function wantedPage() {
  const [code, page] = [address().get("sheet"), Number(address().get("page"))];
  if (code) return Object.hasOwn(book.pages, code) ? book.pages[code] : 0;
  return Number.isInteger(page) && page >= 1 && page <= packedPages.length ? page : Math.min(...codesByPage.keys());
}

/** @param {(Node | string)[][]} notes */
function showNotice(notes) {
  part("notice").replaceChildren(...notes.map((note) => element("p", {}, ...note)));
}

/** @param {Found} found */
function goTo({ code, notes }) {
  showNotice(notes);
  view.foundFor = notes.flat().map((each) => (typeof each === "string" ? "" : each.textContent)).concat(code ?? "").join(" ");
  if (!code) return;
  part("finder").removeAttribute("open");
  location.hash = `sheet=${encodeURIComponent(code)}`;
}

/** @param {number} page */
function showTurning(page) {
  const link = (/** @type {number} */ to, /** @type {string} */ key) =>
    element("a", to >= 1 && to <= packedPages.length ? { href: `#page=${to}` } : {}, say(key));
  const print = element("button", { type: "button", onclick: () => window.print() }, say("print"));
  part("turning").replaceChildren(link(page - 1, "previous"), link(1, "contents"), link(page + 1, "next"), print);
}

/** @param {number} page */
async function showPage(page) {
  const [sheet, code] = [page ? await unpacked(page) : null, codesByPage.get(page) ?? ""];
  for (const id of ["controls", "paper", "more"]) part(id).replaceChildren();
  // What the finder said stays for as long as one of its sheets is in view.
  if (!code || !view.foundFor.split(" ").includes(code)) showNotice([]);
  showFinder(code, goTo);
  showTurning(page);
  view.redraw = () => [];
  if (!sheet) return;
  part("paper").innerHTML = sheet.svg.replace("</svg>", '<g class="ruler"></g></svg>');
  const title = code ? [code, book.cases[code]].filter(Boolean).join(" · ") : say("page", { page, pages: packedPages.length });
  document.title = `${title} · ${book.title}`;
  part("controls").append(element("h2", {}, title));
  view.redraw = sheet.design ? designView(sheet, sheet.design) : await chartView(sheet, code);
}

async function update() {
  const page = wantedPage();
  if (page !== view.page || !page) await showPage(page);
  view.page = page;
  if (!page) showNotice([[say("no_such_sheet", { code: address().get("sheet") ?? "" })]]);
  const code = codesByPage.get(page);
  if (code && !address().has("sheet") && wantedPage() === page) remember({ page: "", sheet: code });
  part("paper").querySelector(".ruler")?.replaceChildren();
  part("answers").replaceChildren(...view.redraw());
  fillBoxes();
}

/** One at a time, so that a slow page cannot land on top of a later one. */
function queueUpdate() {
  view.updating = view.updating.then(update).catch((error) => {
    part("answers").replaceChildren();
    showNotice([[say("old_browser")]]);
    console.error(error);
  });
}

part("finder").toggleAttribute("open", !location.hash);
addEventListener("hashchange", queueUpdate);
queueUpdate();
