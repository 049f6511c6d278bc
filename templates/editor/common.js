// What both pages share: asking the server, messages, dialogs and buttons.
const $ = (id) => document.getElementById(id);
const all = (selector, within = document) => [...within.querySelectorAll(selector)];
const element = (tag, properties = {}, ...children) => {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
};
const actions = { close: (_, button) => button.closest("dialog").close() };
const STOPPED = "footdoc has stopped. Your work is kept: start footdoc again, and open this job.";

function address(route, more = {}) {
  const query = new URLSearchParams(location.search);
  if (document.body.dataset.job) query.set("job", document.body.dataset.job);
  Object.entries(more).forEach(([name, value]) => query.set(name, value));
  return `${route}?${query}`;
}

// A refusal always has words. `stopped` marks the one that is not the server's own.
async function ask(route, body, more) {
  const isFile = body instanceof File;
  const type = isFile ? "application/octet-stream" : "application/json";
  const options = body && { method: "POST", headers: { "Content-Type": type }, body: isFile ? body : JSON.stringify(body) };
  const response = await fetch(address(route, more), options).catch(() => null);
  if (!response) return { refused: STOPPED, stopped: true };
  const reply = await response.json().catch(() => ({ refused: `footdoc answered with error ${response.status}.` }));
  return { ...reply, fault: response.status === 500 };
}

function say(words, bad = false) {
  $("message").textContent = words;
  $("message").classList.toggle("bad", bad);
  $("log").hidden = !/^footdoc has a fault/.test(words);
}

// A dialog's fields, or null if it is cancelled.
function consult(id, values = {}) {
  const dialog = $(id);
  const form = dialog.querySelector("form");
  form.reset();
  Object.entries(values).forEach(([name, value]) => (form.elements[name].value = value));
  dialog.returnValue = "";
  dialog.showModal();
  return new Promise((resolve) => (dialog.onclose = () => resolve(dialog.returnValue ? form.elements : null)));
}

document.addEventListener("click", (event) => {
  const button = event.target.closest("button[data-action]");
  if (!button) return;
  say("");
  actions[button.dataset.action](button.dataset.of && JSON.parse(button.dataset.of), button);
});
addEventListener("pagehide", () => navigator.sendBeacon(address("/closed")));
