// Showing what the server sends: the form, the list, the errors and the results.

// Make one node like another, and keep what has the focus, is being typed, or has been opened.
function morph(old, fresh, holds) {
  if (old.nodeType !== Node.ELEMENT_NODE) return old.data === fresh.data || (old.data = fresh.data);
  if (holds(old) && old.matches("table, input, textarea")) return;
  const { value } = fresh;
  for (const { name } of [...old.attributes]) if (name !== "open" && !fresh.hasAttribute(name)) old.removeAttribute(name);
  for (const { name, value } of fresh.attributes) if (name !== "open" && old.getAttribute(name) !== value) old.setAttribute(name, value);
  let at = old.firstChild;
  for (const child of [...fresh.childNodes]) {
    const isLike = (other) => other.nodeName === child.nodeName && other.id === child.id;
    let match = at;
    while (match && child.id && !isLike(match)) match = match.nextSibling;
    if (!match || !isLike(match)) {
      old.insertBefore(child, at);
      continue;
    }
    while (at !== match) at = removed(at);
    morph(match, child, holds);
    at = match.nextSibling;
  }
  while (at) at = removed(at);
  if (old.matches("input:not([type=file]), select, textarea") && !holds(old) && !old.dataset.keeps && old.value !== value) old.value = value;
}

function removed(node) {
  const next = node.nextSibling;
  node.remove();
  return next;
}

function showForm(html, isNew, replacesTyping) {
  const focused = document.activeElement;
  const { value, selectionStart } = focused;
  if (isNew) {
    $("form").innerHTML = html;
    $("form").parentElement.scrollTop = 0;
  } else {
    const isBusy = state.waiting > 1 || typed.size > 0;
    const holds = (at) => at.matches("table.grid, input, select, textarea") && !replacesTyping
      && (isBusy || at.contains(focused) || refused.has(at.id));
    morph($("form"), element("div", { id: "form", innerHTML: html, inert: $("form").inert }), holds);
  }
  const again = !focused.isConnected && !replacesTyping && $(focused.id);
  if (again) Object.assign(again, { value, selectionStart }).focus();
  if ($("detail")) $("detail").value = state.detail;
}

function showPlaceholders(keys, names) {
  const named = names.slice(0, 8).join("; ") + (names.length > 8 ? "; and more" : "");
  const words = keys.length ? `Still the starter's placeholders: ${named}. Type the job's own values.` : "";
  all(".placeholders").forEach((each) => (each.textContent = words));
  for (const input of all(".field input")) input.classList.toggle("placeholder", keys.includes(input.id));
}

function showResults(html) {
  $("results").innerHTML = html;
  for (const row of all("[data-check]", $("results"))) {
    const onclick = () => openCalculation(row.dataset.check);
    row.replaceChildren(element("button", { className: "link", textContent: row.textContent, onclick }));
  }
}

async function openCalculation(check) {
  await flush();
  const reply = await ask("/calculation", { text: state.text, mark: state.mark });
  if (!reply.html) return say(reply.refused ?? "Fix the errors first.", true);
  $("steps").innerHTML = reply.html;
  $("calculation").showModal();
  const heading = all("h3", $("steps")).find((each) => each.id.slice(each.id.indexOf("-", 2) + 1) === check);
  heading?.classList.add("chosen");
  heading?.scrollIntoView();
}

function showChanges(changes) {
  $("changes").hidden = !changes;
  if (!changes) return;
  const cells = ({ mark, label, old, new: now, why }) => [state.mark ? label : `${mark}: ${label}`, old || "–", now, why];
  const rows = changes.map((each) => element("tr", {}, ...cells(each).map((textContent) => element("td", { textContent }))));
  $("changes").querySelector("tbody").replaceChildren(...rows);
  $("changes").querySelector("table").hidden = !rows.length;
  $("changes").querySelector("b").textContent = rows.length ? "Sizing changed these. Undo takes them back." : "Sizing changed nothing.";
}

function showList(list) {
  const focused = document.activeElement.closest("#marks button")?.dataset.mark;
  $("marks").replaceChildren(...list.map(({ mark, waiting, status = waiting ? "–" : "Error", ratio = "" }) => {
    const button = $("mark").content.firstElementChild.cloneNode(true);
    button.dataset.mark = mark;
    [mark, ratio, status].forEach((text, place) => (button.children[place].textContent = text));
    button.children[2].className = `status ${status === "OK" || waiting ? "" : status === "NOT CHECKED" ? "open" : "ng"}`;
    return button;
  }));
  for (const button of all("nav [data-page], nav [data-mark]")) {
    const { page, mark } = button.dataset;
    button.setAttribute("aria-current", state.mark ? mark === state.mark : page === state.page);
    if (mark && mark === focused) button.focus();
  }
}

function reveal(at) {
  for (let details = at?.closest("details"); details; details = details.parentElement.closest("details")) details.open = true;
  return at;
}

// Each goes to its field or, failing that, to the nearest table. One on another page is a link to there.
function showProblems(problems) {
  const places = all("[data-path]", $("form")).map((at) => [JSON.parse(at.dataset.path).join("."), at]);
  all(".error").forEach((each) => each.replaceChildren());
  all("[aria-invalid]").forEach((each) => each.removeAttribute("aria-invalid"));
  problems = problems.filter((each) => each.key !== "foundations" || $("marks").children.length);
  for (const button of all("nav [data-page]")) button.classList.toggle("flagged", problems.some((each) => each.page === button.dataset.page));
  for (const { key, words, where, mark = "", marks = [], page = "" } of [...problems, ...refused.values()]) {
    const [path, at] = places.filter(([own]) => `${key}.`.replace(/\[\d+\]/g, "").startsWith(`${own}.`)).pop() ?? [];
    const whose = mark || marks.join(", ");
    if (at) {
      const head = [marks.length ? `For ${whose}` : "", path === key ? "" : where].filter(Boolean).join(", ");
      at.closest(".field, fieldset").querySelector(":scope > .error").append(`${head && `${head}: `}${words}\n`);
      reveal(at).setAttribute("aria-invalid", "true");
      continue;
    }
    const head = [whose, where].filter(Boolean).join(": ");
    const onclick = () => go({ page: page || state.page, mark }).then(() => reveal($(key))?.focus());
    const link = mark || page ? element("button", { className: "link", textContent: head, onclick }) : head;
    $("elsewhere").append(element("div", {}, link, `${head && ". "}${words}`));
  }
}

function addRow(grid) {
  const row = grid.tBodies[0].appendChild(grid.tBodies[0].lastElementChild.cloneNode(true));
  all("input", row).forEach((cell) => (cell.value = ""));
}

function changed(input) {
  const owner = input.closest("[data-path]");
  const path = JSON.parse(owner.dataset.path);
  const rows = all("tbody tr", owner).map((row) => all("input", row).map((cell) => cell.value));
  if (rows.at(-1)?.some(Boolean)) addRow(owner);
  later(owner.id, rows.length ? { do: "loads", path, rows } : { do: "set", path, value: input.value, unit: input.dataset.unit ?? "" });
  if (owner.id === "project.units") say("Values keep the units that they were typed in.");
}

async function writeNotes(words) {
  const reply = await ask("/notes", { text: state.text, value: words, name: $("notes").dataset.version });
  if (reply.refused) return say(reply.refused, true);
  $("notes").dataset.version = reply.version;
  outdate();
  const isNamed = reply.text !== state.text;
  await view({ text: reply.text, field: "notes" });
  if (isNamed) state.undo = []; // no earlier step has the notes
}

$("form").addEventListener("input", ({ target }) => {
  const { id, value, dataset } = target;
  const row = target.closest("[data-combination]");
  if (id === "detail") sessionStorage.detail = state.detail = value;
  else if (id === "notes") later(id, { work: () => writeNotes(value) }, 400);
  else if (dataset.offers) act(() => (state.also.push(JSON.parse(value)), view())).then(() => $(JSON.parse(value).join("."))?.focus());
  else if (dataset.column) act(() => view({ do: "column", path: JSON.parse(dataset.column), value }));
  else if (dataset.edit) later(id, { ...JSON.parse(dataset.edit), value });
  else if (row) later(row.id, { do: "combination", name: row.dataset.combination, value: row.querySelector("select").value, factor: row.querySelector("input").value });
  else if (target.matches("[data-path], table.grid input")) changed(target);
});
