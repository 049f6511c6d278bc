// The page holds the draft as the project file's text. The server makes each edit, and renders all that is shown.
// `free` are the sizes that are not locked, and `also` the fields that are shown though they are empty.
const state = { text: "", saved: "", version: "", page: "Project", mark: "", free: {}, also: [], undo: [], redo: [] };
Object.assign(state, { editing: "", waiting: 0, redrawing: 0, stamp: "", detail: sessionStorage.detail ?? "standard" });
const typed = new Map(); // edits not yet sent, by field
const refused = new Map(); // edits that stand in their fields but not in the text
let queue = Promise.resolve();
let timer;

function inTurn(work) {
  state.waiting++;
  showState();
  return (queue = queue.then(work).catch((error) => say(String(error), true)).then(() => {
    state.waiting--;
    showState();
  }));
}

const snapshot = () => ({ text: state.text, page: state.page, mark: state.mark, free: state.free });
const dirty = () => state.text !== state.saved || typed.size + refused.size > 0;
const atRisk = () => dirty() && state.undo.length + typed.size + refused.size > 0;
const outdate = () => ($("made").hidden = true);

function showState() {
  document.body.classList.toggle("stale", Boolean(state.waiting || typed.size || refused.size || state.stale));
  document.body.classList.toggle("wide", !state.mark);
  $("saved").textContent = dirty() ? "Not saved" : "Saved";
  $("undo").disabled = !state.undo.length && !refused.size;
  $("redo").disabled = !state.redo.length;
  for (const input of all(".field input")) input.classList.toggle("own-unit", /\d\s*[a-z#]/i.test(input.value));
  all(".of-mark").forEach((button) => (button.disabled = !state.mark));
}

// `then` is where to go if the edit is made. Successive edits of one `field` are one step to undo.
async function view({ field = "", ...edit } = {}, then = {}) {
  const { page, mark } = { ...state, ...then };
  const moves = page !== state.page || mark !== state.mark;
  const focused = document.activeElement.dataset?.path;
  const also = moves ? [] : [...state.also, ...(field && focused ? [JSON.parse(focused)] : [])];
  const reply = await ask("/view", { text: state.text, version: state.version, free: state.free, page, mark, also, form: true, ...edit });
  if (reply.refused && field) refused.set(field, { key: edit.path?.join(".") ?? "", words: reply.refused, where: "" });
  if (reply.refused) return field && !reply.stopped && !reply.fault ? showProblems([]) : say(reply.refused, true);
  field ? refused.delete(field) : refused.clear();
  if (reply.text !== state.text) {
    if (!field || field !== state.editing) state.undo.push(snapshot());
    Object.assign(state, { redo: [], editing: field });
    outdate();
  }
  if (!field) state.editing = "";
  const known = reply.list.some((each) => each.mark === mark);
  Object.assign(state, { text: reply.text, stamp: reply.stamp, free: reply.free, also, page, mark: known ? mark : "" });
  showForm(reply.form, moves, !field);
  state.stale = Boolean(state.mark) && reply.results === null;
  if (reply.results !== null || !field) showResults(reply.results ?? "");
  if (state.stale && !$("results").children.length) $("results").textContent = "Results appear when it has loads and no errors.";
  showList(reply.list);
  showProblems(reply.problems);
  showPlaceholders(reply.placeholders, reply.placeholder_names);
  if (reply.changes || moves || edit.do) showChanges(reply.changes);
  $("upgrade").hidden = !reply.old_format;
  $("title").textContent = reply.name || "New job";
  document.title = `${$("title").textContent}: footdoc`;
  return true;
}

function flush() {
  clearTimeout(timer);
  for (const edit of typed.values()) inTurn(() => (edit.work ? edit.work() : view(edit)));
  typed.clear();
  return queue;
}

function later(field, edit, pause = 80) {
  typed.set(field, { ...edit, field });
  showState();
  clearTimeout(timer);
  timer = setTimeout(flush, pause);
}

// Work that redraws the form. Nothing can be typed meanwhile, and a field that was refused is not silently dropped.
function act(work, discards = false) {
  const focused = document.activeElement;
  flush();
  $("form").inert = ++state.redrawing > 0;
  return inTurn(() => (refused.size && !discards ? say("Fix the marked field first, or press Undo.", true) : work())).then(() => {
    $("form").inert = --state.redrawing > 0;
    if (document.activeElement === document.body) (focused.isConnected ? focused : $(focused.id))?.focus();
  });
}

// Work that was not saved at the last visit comes back, one Undo away from the file.
async function take(file) {
  if (file.refused) return say(file.refused, true);
  if (state.text) state.undo.push(snapshot());
  Object.assign(state, { text: file.text, saved: file.version ? file.text : "", version: file.version, redo: [] });
  const { text, version, free } = file.draft ?? {};
  if (free) state.free = free;
  if (typeof text === "string" && text !== file.text) {
    state.undo.push(snapshot());
    Object.assign(state, { text, version });
    say("Work that was not saved is back. Save it, or press Undo for the job as it was saved.");
  }
  outdate();
  await view();
}

async function save(force = false) {
  if (refused.size) return say("Fix the marked field first: what it shows cannot be saved.", true);
  const reply = await ask("/save", { text: state.text, version: state.version, free: state.free, force });
  if (reply.version) {
    Object.assign(state, { saved: state.text, version: reply.version });
    say(reply.aside ? `Saved. The other version is kept beside the job, as ${reply.aside}.` : "");
    return true;
  }
  if (reply.refused) return say(reply.refused, true);
  $("differences").textContent = reply.conflict;
  if (!(await consult("conflict"))) return false;
  if ($("conflict").returnValue === "mine") return save(true);
  const file = await ask("/yield", { text: state.text });
  await take(file);
  if (file.aside) say(`This page's version is kept beside the job, as ${file.aside}.`);
  return false;
}

async function saved() {
  let done;
  flush();
  await inTurn(async () => (done = await save()));
  return done;
}

function step(from, to) {
  act(async () => {
    if (refused.size || !from.length) return view();
    to.push(snapshot());
    const { page, mark, ...before } = from.pop();
    Object.assign(state, before);
    outdate();
    await view({}, { page, mark });
  }, true);
}

// The server keeps the rest, so only what it has not taken is lost by leaving.
addEventListener("beforeunload", (event) => typed.size + refused.size + state.waiting > 0 && atRisk() && event.preventDefault());

setInterval(async () => {
  const known = state.version;
  const file = await ask("/file");
  $("form").inert = Boolean(file.stopped) || state.redrawing > 0; // nothing is typed that could not be kept
  if (file.refused) return say(file.refused, true);
  if ($("message").textContent === STOPPED) say("");
  if (state.waiting || typed.size || known !== state.version) return;
  if (!file.version) return (state.saved = ""), showState();
  if (file.version !== known && atRisk()) say("The job has been changed elsewhere. Save, to choose between the two.", true);
  else if (file.version !== known) return act(() => take(file));
  if (file.stamp === state.stamp || refused.size) return;
  outdate(); // the table of reactions has changed
  act(() => view());
}, 1000);

inTurn(async () => take(await ask("/file", null, { draft: 1 })));
