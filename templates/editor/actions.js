// What each button and key does.
const go = (where) => act(() => view({}, where));
const atMark = (path) => path ?? ["foundations", state.mark];
const tidied = (name) => name.trim().replace(/\s+/g, " ");

async function whileShowing(words, work) {
  say(words);
  $("progress").hidden = false;
  await work();
  $("progress").hidden = true;
  if ($("message").textContent === words) say("");
}

async function make(route, body = {}) {
  if (!(await saved())) return;
  const text = state.text;
  outdate();
  $("progress").hidden = false;
  let now = await ask(route, { detail: state.detail, ...body });
  for (; now.running; now = await ask("/job")) {
    say(now.words);
    await new Promise((resolve) => setTimeout(resolve, 300));
  }
  if (state.page === "Submittal" && !state.mark) await act(() => view());
  say(now.refused ?? now.words, Boolean(now.refused || now.failed));
  $("progress").hidden = true;
  $("made").hidden = !now.pdf || text !== state.text;
  for (const link of all("#made [data-kind]")) link.hidden = !now.files?.includes(link.dataset.kind);
}

async function named(action, path) {
  const fields = await consult("naming", { name: action === "rename" ? path.at(-1) : "" });
  const name = fields && tidied(fields.name.value);
  if (fields) act(() => view({ do: action, path, name }, path.length === 2 ? { mark: name } : {}));
}

// The name that the file has in the job's folder, or nothing.
async function upload(file, kind, limit) {
  if (file.size > limit) return say(`${file.name} is too large. The limit is ${limit / 1e6} MB.`, true);
  let reply = await ask("/upload", file, { kind, name: file.name });
  if (reply.taken) {
    $("taken-name").textContent = reply.taken;
    if (!(await consult("taken"))) return;
    reply = await ask("/upload", file, { kind, name: file.name, taken: $("taken").returnValue });
  }
  return reply.refused ? say(reply.refused, true) : (outdate(), reply.name);
}

$("chooser").addEventListener("change", async ({ target }) => {
  const { kind, limit } = target.dataset;
  const files = [...target.files];
  target.value = "";
  for (const file of files) {
    await whileShowing(`Reading ${file.name}…`, async () => {
      const value = await upload(file, kind, Number(limit));
      if (value && kind !== "picture") return act(() => view({ do: "file", name: kind, value }));
      if (!value) return;
      $("notes").value += `\n\n![](<${value}>)\n`;
      $("notes").dispatchEvent(new Event("input", { bubbles: true }));
    });
  }
});

Object.assign(actions, {
  save: saved,
  undo: () => step(state.undo, state.redo),
  redo: () => step(state.redo, state.undo),
  copy: (path) => named("copy", atMark(path)),
  rename: (path) => named("rename", atMark(path)),
  delete: (path) => act(() => view({ do: "delete", path: atMark(path) })),
  edit: (edit) => act(() => view(edit)),
  size: (marks) => whileShowing("Sizing…", () => act(() => view({ do: "size", marks: marks ?? [] }))),
  build: () => make("/build"),
  print: () => make("/build", { marks: [state.mark] }),
  dismiss: () => showChanges(null),
  skip: () => (all("input, select, textarea", $("form")).find((each) => each.offsetWidth) ?? $("form").querySelector("button"))?.focus(),
  jobs: () => flush().then(() => location.assign(address("/jobs").replace(/&job=\w+/, ""))),
  upload({ kind, accept, limit }) {
    Object.assign($("chooser"), { accept, multiple: kind === "attachments" });
    Object.assign($("chooser").dataset, { kind, limit });
    $("chooser").click();
  },
  revision([name, shows]) {
    const href = address("/revision.pdf", shows ? { name, show: 1 } : { name });
    element("a", shows ? { href, target: "_blank" } : { href, download: "" }).click();
  },
  cite(path, button) {
    const { value } = button.parentElement.querySelector("select");
    if (value) actions.edit({ do: "comment", path, value });
  },
  async add() {
    const fields = await consult("adding");
    const name = fields && tidied(fields.name.value);
    if (fields) act(() => view({ do: "add", value: fields.kind.value, name }, { mark: name })).then(actions.skip);
  },
  async group(marks) {
    const choices = marks.map((value, place) => element("label", {}, element("input", { type: "checkbox", value, defaultChecked: !place }), ` ${value}`));
    $("pooled").replaceChildren(...choices);
    const fields = await consult("grouping");
    const chosen = all("input:checked", $("pooled")).map((box) => box.value);
    const edit = { do: "group", marks: chosen, value: fields?.most.value };
    if (fields) whileShowing("Sizing and grouping…", () => act(() => view(edit, { page: "All foundations", mark: "" })));
  },
  async upgrade() {
    await flush();
    say("Comparing the results…");
    const reply = await ask("/upgrade", { text: state.text });
    if (reply.refused) return say(`Fix the errors first. ${reply.refused}`, true);
    say("");
    $("upgrade-changes").innerHTML = reply.html;
    if (await consult("upgrading")) act(() => view({ do: "upgrade" }));
  },
  async archive() {
    $("issued-detail").textContent = state.detail;
    const fields = await consult("archiving");
    if (fields) make("/archive", { name: fields.name.value.trim(), value: fields.note.value, force: fields.force.checked });
  },
  async compare([name, value]) {
    if (!value && !(await saved())) return;
    await whileShowing("Comparing…", async () => {
      const reply = await ask("/changes", { text: state.text, name, value });
      if (reply.refused) return say(reply.refused, true);
      $("compared").innerHTML = reply.html;
      $("comparison").showModal();
    });
  },
});

document.addEventListener("click", (event) => {
  const { page, mark } = event.target.closest("button")?.dataset ?? {};
  if (!page && !mark) return;
  say("");
  go({ page: page ?? state.page, mark: mark ?? "" });
});

// Enter and the arrows move in a grid, as in a spreadsheet. An arrow opens a list whose choice acts at once.
$("form").addEventListener("keydown", (event) => {
  const { target, key, shiftKey, altKey } = event;
  const down = { ArrowDown: 1, ArrowUp: -1, Enter: shiftKey ? -1 : 1 }[key];
  if (!down || altKey) return;
  if (target.matches("table.grid input")) {
    const { cellIndex, parentElement: row } = target.closest("td");
    const next = row.parentElement.rows[row.sectionRowIndex + down]?.cells[cellIndex].querySelector("input") ?? target;
    next.focus();
    next.select();
  } else if (key !== "Enter" && target.matches("[data-column], [data-offers]") && target.showPicker) target.showPicker();
  else return;
  event.preventDefault();
});

// In a field, Ctrl-Z is the browser's own.
document.addEventListener("keydown", (event) => {
  if (document.querySelector("dialog[open]")) return;
  const withControl = { s: "save", ...(event.target.matches("input, textarea") ? {} : { z: "undo", y: "redo" }) };
  const action = (event.ctrlKey || event.metaKey) && !event.altKey && withControl[event.key.toLowerCase()];
  if (action) actions[action]();
  else if (event.key === "F6") {
    const regions = all("header, nav, main, aside").filter((each) => each.offsetWidth);
    const next = regions.findIndex((each) => each.contains(event.target)) + (event.shiftKey ? -1 : 1);
    const region = regions.at(next % regions.length);
    (region.querySelector("[aria-current=true]") ?? all("input, select, textarea, button:enabled", region).find((each) => each.offsetWidth) ?? region).focus();
  } else return;
  event.preventDefault();
});
