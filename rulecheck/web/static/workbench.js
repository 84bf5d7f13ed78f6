// The server holds the file and renders everything. This sends each change, in order, and puts the answer in place.
"use strict";
const page = document.body.dataset;
const byId = (id) => document.getElementById(id);
const idOfField = (field) => field.id || field.querySelector("[id]").id;
const [PAUSE, WATCH] = [350, 1500];

// Which cards are open, and which show every key, outlives a reload.
const remembered = (name) => new Set(JSON.parse(sessionStorage.getItem(`${name} ${page.file}`) ?? "[]"));
const [visited, expanded] = [remembered("visited"), remembered("expanded")];
const untold = new Map(); // typed, and not yet sent: by the field's id
const unanswered = new Map(); // sent, and not yet in a form that the server has rendered
let queue = Promise.resolve();
let visit = 0; // the keystrokes of one visit to a field are undone together
let refusals = 0; // what waits behind a refused change, such as a save, is dropped with it
let shifts = 0; // once entries of a list have moved, a path taken before leads to another part

function inTurn(task) {
  const known = refusals;
  queue = queue.then(() => known === refusals && task()).catch((error) => {
    byId("alert").textContent = error.refusal ?? page.offline;
  });
  return queue;
}

async function refuse(refusal) {
  forget();
  const state = JSON.parse(await read("state"));
  await redraw(true);
  refusals += 1;
  await show(state);
  throw refusal;
}

function forget() {
  untold.forEach(({ timer }) => clearTimeout(timer));
  untold.clear();
  unanswered.clear();
}

async function ask(address, values = {}, body) {
  const query = new URLSearchParams(values);
  const known = new URLSearchParams({ script: 1, file: page.file ?? "", revision: page.revision ?? "" });
  const isRead = body === null;
  const target = `${address}${address.includes("?") ? "&" : "?"}${known}${body === undefined ? "" : `&${query}`}`;
  const response = await fetch(target, isRead ? {} : { method: "POST", body: body ?? query });
  if (response.ok) return response;
  const refusal = await response.json();
  if (response.status === 409 || address === "edit") await refuse(refusal);
  throw refusal;
}
const read = async (address, values) => (await ask(address, values, null)).text();

// Replaces an element's content, and keeps the user's place in it.
function swap(id, html) {
  const holder = byId(id);
  if (!holder || holder.lastHtml === html) return;
  const active = holder.contains(document.activeElement) ? document.activeElement : null;
  const anchor = active?.closest("[id]");
  const { selectionStart, selectionEnd } = active ?? {};
  const top = document.activeElement.getBoundingClientRect().top;
  const opened = [...holder.querySelectorAll("details[open][id]")].map((each) => each.id);
  const scrolled = [...holder.querySelectorAll(".scrolls")].map((each) => each.scrollLeft);
  const order = [...holder.querySelectorAll(".field")].map(idOfField);
  holder.isSwapping = true;
  holder.innerHTML = html;
  // The server puts missing keys first, and a field must not move away once it has been filled in.
  const rank = (field) => order.indexOf(idOfField(field)) + 1 || order.length + 1;
  for (const group of holder.querySelectorAll(".fields")) group.append(...[...group.children].sort((a, b) => rank(a) - rank(b)));
  holder.lastHtml = id === "view" || id === "panel" ? null : html;
  opened.forEach((each) => byId(each)?.setAttribute("open", ""));
  holder.querySelectorAll(".scrolls").forEach((each, at) => (each.scrollLeft = scrolled[at] ?? 0));
  for (const [each, { value }] of [...unanswered, ...untold]) if (byId(each)?.matches("input, textarea")) byId(each).value = value;
  const again = anchor && byId(anchor.id);
  if (again) {
    (again.querySelector(":scope > summary") ?? again).focus({ preventScroll: true });
    if (selectionStart != null) again.setSelectionRange?.(selectionStart, selectionEnd);
  }
  holder.isSwapping = false;
  // The field that is being typed in stays where it is on the screen.
  if (byId("view")?.contains(document.activeElement)) scrollBy(0, document.activeElement.getBoundingClientRect().top - top);
}

async function redraw(mayShift) {
  for (const [name, paths] of Object.entries({ visited, expanded })) {
    sessionStorage.setItem(`${name} ${page.file}`, JSON.stringify([...paths]));
  }
  if (byId("view").dataset.view !== "form") return swap("view", await read(location.href.split("#")[0], { alone: 1 }));
  const values = [["alone", 1], ...[...visited].map((path) => ["visited", path]), ...[...expanded].map((path) => ["expanded", path])];
  const html = await (await ask("form", values)).text();
  if (mayShift) {
    // What was typed meanwhile is refused in its turn, and must not show in another part's field.
    flush();
    forget();
    shifts += 1;
  }
  swap("view", html);
}

async function show(state, reshapes, mayShift) {
  Object.assign(page, { revision: state.revision, stamp: state.stamp, saved: state.saved });
  ["undo", "redo"].forEach((id, at) => byId(id).setAttribute("aria-disabled", !state.history[at]));
  for (const id of ["conflict", "verdict", "wanted", "panel"]) swap(id, state[id]);
  for (const note of document.querySelectorAll("#view .note[id]")) {
    const id = note.id.replace(/-note$/, "");
    [note.dataset.kind, note.textContent] = state.notes[id] ?? ["", ""];
    if (byId(id)?.matches("input, select")) byId(id).setAttribute("aria-invalid", note.dataset.kind === "error");
  }
  const lacks = Object.keys(state.notes).filter((id) => !byId(id)).join();
  const isNewlyLacking = lacks && lacks !== page.lacks;
  page.lacks = lacks;
  if (reshapes || isNewlyLacking) await redraw(mayShift);
}

function flush() {
  for (const [id, change] of untold) {
    clearTimeout(change.timer);
    untold.delete(id);
    unanswered.set(id, change);
    inTurn(async () => {
      try {
        await post("edit", change.values, change.shifts, change.reshapes);
      } finally {
        if (unanswered.get(id) === change) unanswered.delete(id);
      }
    });
  }
}

async function post(address, values, shiftsThen, reshapes = true) {
  if (address === "edit" && shiftsThen !== shifts) await refuse({ refusal: page.moved });
  const state = await (await ask(address, values)).json();
  byId("alert").textContent = "";
  if (state.go) return location.assign(state.go);
  await show(state, reshapes, values.action === "remove" || ["undo", "redo", "revert"].includes(address));
  return state;
}

function act(address, values, then) {
  const shiftsThen = shifts;
  flush();
  return inTurn(async () => {
    const state = await post(address, values, shiftsThen);
    await then?.(state);
  });
}

function changed(field, wait) {
  const { path, action = "put", name } = field.dataset;
  const ticked = field.matches("fieldset") && [...field.querySelectorAll(":checked")].map((box) => box.value).join(", ");
  const value = ticked === false ? field.value : ticked;
  const values = { action, path, value: name ? `${name}\n${value}` : value, typing: wait ? `${field.id} ${visit}` : "" };
  // A field that has been filled in stays in the form if it is emptied again.
  if (action === "put") visited.add(path);
  clearTimeout(untold.get(field.id)?.timer);
  untold.set(field.id, { value, values, shifts, reshapes: "reshapes" in field.dataset, timer: setTimeout(flush, wait) });
}

async function go(path, id) {
  if (byId("view").dataset.view !== "form") {
    sessionStorage.setItem("go", JSON.stringify([path, id]));
    return location.assign(`vessel?${new URLSearchParams({ file: page.file })}`);
  }
  visited.add(path);
  if (!byId(id) || byId(id).matches(".closed")) await redraw();
  const target = byId(id);
  const field = target?.matches("section") ? target.querySelector(":scope > .fields :is(input, select)") : null;
  (field ?? target)?.focus({ preventScroll: true });
  target?.scrollIntoView({ block: target.matches("section") ? "start" : "center" });
}

function upload(form, file) {
  if (!file) return;
  flush();
  inTurn(async () => {
    const values = [["name", file.name], ...new FormData(form)];
    try {
      location.assign((await (await ask(form.dataset.upload, values, file)).json()).go);
    } finally {
      form.querySelector("[type=file]").value = "";
    }
  });
}

function pressed(button) {
  const { edit, path, value = "", expand, target } = button.dataset;
  if (button.dataset.do) return act(button.dataset.do, { value: button.dataset.do === "rewrite" ? byId("source").value : value });
  if (expand) return inTurn(async () => (expanded.add(expand), await redraw(), byId(target)?.focus()));
  const named = button.parentElement.querySelector(".new-name");
  act("edit", { action: edit, path, value: edit === "add" ? (named?.value ?? "") : value }, async ({ leads_to: next }) => {
    if (edit === "add" || edit === "copy") await go(next.path, next.id);
    else if (edit !== "put") byId(next.id)?.focus({ preventScroll: true });
  });
}

document.addEventListener("click", (event) => {
  const control = event.target.closest("[data-go], [data-do], [data-edit], [data-expand], a[data-waits]");
  if (!control || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  // The second click of a double one would land on the next entry's button.
  if (control.dataset.edit && event.detail > 1) return;
  flush();
  if (control.dataset.go) inTurn(() => go(control.dataset.go, control.dataset.target ?? control.hash.slice(1)));
  else if (control.matches("a")) inTurn(() => location.assign(control.href));
  else pressed(control);
});

// The address holds the chosen cell of a sheet, so that its controls outlive each redrawing.
function choose(cell) {
  flush();
  const address = new URL(location.href);
  address.searchParams.set("cell", cell);
  history.replaceState(null, "", address);
  inTurn(async () => (await redraw(), byId("cell-text")?.focus()));
}

document.addEventListener("click", ({ target }) => {
  const cell = target.closest("[data-cell]");
  if (cell && !target.closest(".chosen, select")) choose(cell.dataset.cell);
});

document.addEventListener("input", ({ target }) => {
  if (target.matches(":is(input, textarea)[data-path]")) changed(target, PAUSE);
});

document.addEventListener("change", ({ target }) => {
  if (target.matches(":is(input, textarea)[data-path]")) flush();
  else if (target.matches("select[data-path]")) changed(target, 0);
  else if (target.matches("fieldset[data-path] input")) changed(target.closest("fieldset"), 0);
  else if (target.dataset.assumes) {
    act("edit", { action: target.checked ? "assume" : "trust", path: target.dataset.assumes });
  } else if (target.dataset.display) {
    flush();
    inTurn(async () => (await ask("display", { [target.dataset.display]: target.value }), location.reload()));
  } else if (target.type === "file") upload(target.form, target.files[0]);
});

document.addEventListener("focusin", () => {
  if (!byId("view")?.isSwapping) visit += 1;
});

document.addEventListener("toggle", ({ target }) => {
  if (!target.matches(".finding[open]")) return;
  inTurn(async () => {
    if (target.isConnected) target.lastElementChild.innerHTML = await read("finding", { ...target.dataset });
  });
}, true);

document.addEventListener("submit", (event) => {
  const form = event.target;
  if (!form.matches(".solve")) return;
  event.preventDefault();
  const [answer, about] = [form.lastElementChild, form.closest(".finding").dataset];
  answer.textContent = answer.dataset.busy;
  inTurn(async () => {
    answer.innerHTML = await read("solve", { ...about, key: form.elements.key.value }).finally(() => (answer.textContent = ""));
  });
});

document.addEventListener("keydown", (event) => {
  if (event.key === "Escape") document.querySelectorAll(".menu[open]").forEach((menu) => menu.removeAttribute("open"));
  if (event.key === "Enter" && event.target.id === "sheet-cell") choose(event.target.value);
  if (event.key === "Enter" && event.target.matches(".new-name")) event.target.nextElementSibling.click();
  if (!page.file || !(event.ctrlKey || event.metaKey)) return;
  const name = { s: "save", z: event.shiftKey ? "redo" : "undo", y: "redo" }[event.key.toLowerCase()];
  if (!name || (name !== "save" && event.target.matches("#source, input:not([data-path], [type=checkbox])"))) return;
  event.preventDefault();
  act(name, {});
});

// Anywhere on the page, since a file dropped beside the box would replace the page.
document.addEventListener("dragover", (event) => event.dataTransfer.types.includes("Files") && event.preventDefault());
document.addEventListener("drop", (event) => {
  if (!event.dataTransfer.files.length) return;
  event.preventDefault();
  const form = document.querySelector("form[data-upload]") ?? Object.assign(document.createElement("form"), { innerHTML: '<input type="file">' });
  form.dataset.upload ??= "attach";
  upload(form, event.dataTransfer.files[0]);
});

// What was typed just before a reload still reaches the server.
addEventListener("pagehide", () => {
  const known = new URLSearchParams({ file: page.file, revision: page.revision });
  for (const { values } of untold.values()) navigator.sendBeacon(`edit?${known}`, new URLSearchParams(values));
});

if (page.file) {
  // The file, a sheet or a ruleset may be changed in another window.
  const look = () => inTurn(async () => {
    if (JSON.parse(await read("stamp")) === page.stamp || untold.size) return;
    const state = JSON.parse(await read("state"));
    const isOther = state.revision !== page.revision;
    await show(state, isOther || byId("view").dataset.view !== "form", isOther);
  });
  const watch = async () => (document.hidden || (await look()), setTimeout(watch, WATCH));
  addEventListener("focus", look);
  watch();
  if (visited.size || expanded.size) inTurn(redraw);
  const sent = JSON.parse(sessionStorage.getItem("go"));
  sessionStorage.removeItem("go");
  if (sent) inTurn(() => go(...sent));
}
