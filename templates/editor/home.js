// The first page: the recent jobs, New and Open.
let browsing; // what to do with the job or the folder that is picked
let place = null; // the folder for a new job, if it is not the usual one

async function enter(route, body) {
  const reply = await ask(route, body);
  if (reply.job) return location.assign(address("/", { job: reply.job }));
  all("dialog[open]").forEach((dialog) => dialog.close());
  say(reply.refused, true);
}

async function list(token = "") {
  const reply = await ask("/folders", { value: token });
  $("folder-error").textContent = reply.refused ?? "";
  if (reply.refused) return;
  const button = (entry, className, onclick) => element("button", { type: "button", className, onclick, textContent: entry.name });
  const folder = (entry, className = "entry folder") => button(entry, className, () => list(entry.token));
  const jobs = browsing === "job" ? reply.jobs : [];
  $("places").replaceChildren(...reply.places.map((entry) => folder(entry, "")));
  $("here").textContent = reply.here.name;
  $("entries").replaceChildren(
    ...jobs.map((entry) => button({ name: `Open the job ${entry.name}` }, "entry job", () => enter("/open", { value: entry.token }))),
    ...reply.folders.map((entry) => folder(entry)),
    ...(reply.up ? [folder({ ...reply.up, name: `Up to ${reply.up.name}` }, "entry")] : []),
  );
  $("choose").onclick = () => {
    place = reply.here;
    $("place").textContent = place.name;
    $("browsing").close();
  };
  $("entries").firstElementChild?.focus();
}

function browse(what) {
  browsing = what;
  $("choose").hidden = what === "job";
  $("browsing-title").textContent = what === "job" ? "Open a job" : "Where to keep the job";
  $("browsing").showModal();
  list();
}

Object.assign(actions, {
  recent: (name) => enter("/open", { name }),
  open: () => browse("job"),
  place: () => browse("folder"),
  async create() {
    const fields = await consult("creating");
    const path = place ? [place.token] : [];
    if (fields) enter("/new", { name: fields.title.value, value: fields.number.value, units: fields.units.value, path });
  },
});
setInterval(async () => (await ask("/here", {})).stopped && say("footdoc has stopped. Start it again.", true), 5000);
