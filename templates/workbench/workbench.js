// Asks the server what to show, and puts it in place. No rule, curve or step is known here.
import { followDrags, isDragging } from "./dragging.js";

const byId = (id) => document.getElementById(id);
const view = { kind: "", name: "", path: [], earth: false, ...remembered(), lang: document.documentElement.lang };
const shown = { revision: -1, reading: -1, marks: [], plot: "", unsaved: false, zoom: 1 };
const EDITS = new Set(["type", "move", "undo", "redo", "choose", "save"]);
let queue = Promise.resolve();
let waiting = 0;
let unseen = false;

function remembered() {
  try {
    return JSON.parse(sessionStorage.getItem(location.pathname)) ?? {};
  } catch {
    return {};
  }
}

async function post(route, body = {}) {
  const response = await fetch(route, {
    method: "POST",
    headers: { "Content-Type": "application/json" },
    body: JSON.stringify({ ...body, view }),
  });
  if (!response.ok) throw new Error(response.statusText);
  return response.json();
}

// One request at a time, so that answers come in the order of what was done.
function inTurn(job, busy = true) {
  waiting += 1;
  if (busy) document.body.classList.add("busy");
  queue = queue
    .then(job)
    .then((result) => (lost(false), result), () => lost(true))
    .finally(() => {
      waiting -= 1;
      if (!waiting) document.body.classList.remove("busy");
    });
  return queue;
}

function lost(is) {
  if (is !== document.body.classList.contains("lost")) tell(is ? document.body.dataset.lost : "", is);
  document.body.classList.toggle("lost", is);
}

function tell(text, refused) {
  byId("notice").textContent = text;
  byId("notice").className = refused ? "fail" : "";
}

function act(action, body = {}) {
  return inTurn(async () => {
    if (EDITS.has(action)) document.body.classList.add("judging");
    const answer = await post(`do/${action}`, body).finally(() => document.body.classList.remove("judging"));
    tell(answer.notice, answer.refused);
    await show(answer);
    return answer;
  });
}

async function show(answer) {
  shown.revision = answer.revision;
  shown.marks = answer.marks;
  shown.unsaved = answer.enabled.save;
  document.title = byId("title").textContent = answer.title;
  byId("unsaved").textContent = answer.unsaved;
  for (const [id, html] of Object.entries(answer.parts)) replace(byId(id), html);
  for (const [id, enabled] of Object.entries(answer.enabled)) byId(id).disabled = !enabled;
  document.querySelector("main").dataset.showing = byId("panel").querySelector(".settings") ? "device" : "other";
  if (shown.reading !== answer.reading) {
    replace(byId("diagram"), (await post("diagram")).html);
    shown.reading = answer.reading;
    zoom(1);
  }
  mark();
  byId("plot").classList.toggle("stale", shown.plot !== plotWanted());
  if (waiting === 1 && !isDragging()) await drawPlot();
}

const plotWanted = () => JSON.stringify([shown.revision, view.kind, view.name, view.path, view.earth]);

async function drawPlot() {
  if (shown.plot === plotWanted()) return;
  const asked = plotWanted();
  const answer = await post("plot");
  if (isDragging() || asked !== plotWanted()) return;
  view.path = answer.path;
  replace(byId("plot"), answer.html);
  byId("plot").classList.remove("stale");
  shown.plot = plotWanted();
}

// Keeps what the user has opened, and the field that they are in with anything half typed.
function replace(part, html) {
  const opened = new Set([...part.querySelectorAll("details[open]")].map((each) => each.dataset.key));
  const field = part.contains(document.activeElement) ? document.activeElement : null;
  const label = field?.getAttribute("aria-label");
  const typed = field?.dataset.typing ? field.value : null;
  if (field) field.dataset.replaced = "yes";
  part.innerHTML = html;
  for (const each of part.querySelectorAll("details")) each.open = opened.has(each.dataset.key);
  const again = label && [...part.querySelectorAll("[aria-label]")].find((each) => each.getAttribute("aria-label") === label);
  if (!again) return;
  again.focus();
  if (typed === null) return again.select?.();
  again.value = typed;
  again.dataset.typing = "yes";
}

function mark() {
  const states = new Map(shown.marks.map(([kind, name, state]) => [`${kind} ${name}`, state]));
  for (const place of document.querySelectorAll("#sheets rect[data-kind]")) {
    const { kind, name } = place.dataset;
    const chosen = kind === view.kind && name === view.name ? "chosen" : "";
    place.setAttribute("class", `${states.get(`${kind} ${name}`) ?? ""} ${chosen}`.trim());
  }
}

function zoom(factor) {
  shown.zoom = Math.min(5, Math.max(0.5, shown.zoom * factor));
  byId("sheets").style.setProperty("--zoom", shown.zoom);
}

function look(changes) {
  Object.assign(view, changes);
  sessionStorage.setItem(location.pathname, JSON.stringify(view));
  return act("show");
}

async function choose(kind, name = "") {
  await look({ kind, name, whole: false });
  byId("panel").scrollTop = 0;
  document.querySelector("#sheets .chosen")?.scrollIntoView({ block: "nearest", inline: "nearest" });
}

function settingOf(field) {
  const row = field.closest("tbody").dataset;
  return { device: row.device, function: row.function };
}

function submit(field) {
  delete field.dataset.typing;
  act("type", { ...settingOf(field), column: field.dataset.column, text: field.value });
}

function remind() {
  unseen = false;
  if (!byId("notice").textContent) tell(document.body.dataset.unseen, true);
}

async function build() {
  const tab = window.open("", "_blank"); // now, while the click still allows it
  const answer = await act("build");
  if (answer && !answer.refused && tab) tab.location = new URL(`report/?lang=${view.lang}`, location).href;
  else tab?.close();
}

// A click that leaves a half-typed field applies it. Its verdicts must be seen before it is saved or reported.
document.addEventListener("pointerdown", () => (unseen = Boolean(document.querySelector("[data-typing]"))), true);

document.addEventListener("click", (event) => {
  const target = event.target.closest("[data-kind], [data-action], [data-zoom], [data-whole]");
  if (!target) return;
  event.preventDefault();
  const { kind, name, action, zoom: factor } = target.dataset;
  if (kind !== undefined) choose(kind, name);
  else if (unseen && (action === "save" || action === "build")) inTurn(remind);
  else if (action === "build") build();
  else if (action === "save" || action === "choose") (target.disabled = true), act(action);
  else if (action) act(action);
  else if (factor) zoom(Number(factor));
  else look({ whole: true });
});

document.addEventListener("input", ({ target }) => {
  if (target.matches("input[data-column]")) target.dataset.typing = "yes";
});

document.addEventListener("focusout", ({ target }) => {
  if (target.dataset?.typing && !target.dataset.replaced) submit(target);
});

document.addEventListener("change", ({ target }) => {
  if (target.matches("select[data-column]")) submit(target);
  else if (target.dataset.view) look({ [target.dataset.view]: JSON.parse(target.value) });
  else if (target.id === "language") {
    shown.unsaved = false; // they stay with the server
    location.search = `?lang=${target.value}`;
  } else if (target.id === "find") {
    const wanted = target.value.trim().toLowerCase();
    const found = [...byId("names").options].find((each) => each.value.toLowerCase() === wanted);
    if (found) choose(found.dataset.of, found.value);
    if (found) target.value = "";
  }
});

document.addEventListener("keydown", (event) => {
  const { target, key } = event;
  const steps = { ArrowUp: 1, ArrowDown: -1 }[key];
  if (key === "Enter" && target.dataset.typing) submit(target);
  else if (key === "Escape" && target.dataset.typing) {
    delete target.dataset.typing;
    target.value = target.defaultValue;
  } else if (steps && target.dataset.axis && !target.dataset.typing) {
    if (waiting < 3) act("move", { ...settingOf(target), axis: target.dataset.axis, steps });
  } else if ((event.ctrlKey || event.metaKey) && "zy".includes(key.toLowerCase()) && !target.dataset.typing) {
    act(key.toLowerCase() === "z" && !event.shiftKey ? "undo" : "redo");
  } else return;
  event.preventDefault();
});

window.addEventListener("beforeunload", (event) => {
  if (shown.unsaved) event.preventDefault();
});

async function poll() {
  if (!waiting && !isDragging()) {
    await inTurn(async () => {
      const answer = await post("poll", { revision: shown.revision });
      if (byId("building").dataset.html !== answer.build) byId("building").innerHTML = answer.build;
      byId("building").dataset.html = answer.build;
      if (answer.parts) tell(answer.notice, false);
      await (answer.parts ? show(answer) : drawPlot());
    }, false);
  }
  setTimeout(poll, 700);
}

followDrags(byId("plot"), {
  move: (body) => act("move", body),
  drop: (device, refused) => {
    shown.plot = "";
    return refused ? inTurn(drawPlot) : look({ kind: "device", name: device });
  },
});
act("show").then(poll);
