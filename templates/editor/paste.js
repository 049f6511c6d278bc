// Pasting loads from a spreadsheet into a grid.
const NUMBER = /^\(?[-+]?[\d.,]*\d\.?(e[-+]?\d+)?\)?$/i;
const withUnit = (cell) => cell.match(/^([^ ,(\[]*)[ ,(\[]*(.*?)[)\]]?$/).slice(1);

// A table with its cases across the top is turned, so that each case has a row. One bare row of numbers is P.
function byCase(rows, keys) {
  const isForce = (cell) => keys.indexOf(withUnit(cell)[0].toLowerCase()) > 0;
  const isName = (cell) => /^[a-z]/i.test(cell) && !isForce(cell);
  if (rows.length === 2 && rows[0].every(isName) && rows[1].length === rows[0].length && rows[1].every((cell) => !/^[a-z]/i.test(cell))) {
    rows = [["", ...rows[0]], ["P", ...rows[1]]];
  }
  const [top, ...body] = rows;
  const cases = top.length < Math.max(...body.map((cells) => cells.length)) ? top : top.slice(1);
  if (!body.length || !cases.length || !cases.every(isName) || !body.every((cells) => isForce(cells[0]))) return rows;
  return [["Case", ...body.map((cells) => cells[0])], ...cases.map((name, at) => [name, ...body.map((cells) => cells[at + 1] ?? "")])];
}

// A row of headings says where each column goes, and in what unit. Otherwise they start at the cell pasted into.
function pastedColumns(rows, keys, first) {
  const split = rows[0].map(withUnit);
  const named = split.map(([word], place) => Math.max(keys.indexOf(word.toLowerCase()), place || first ? -1 : 0));
  if (named.some((place) => place > 0)) return { places: named, units: split.map(([, unit]) => unit), body: rows.slice(1) };
  const width = Math.max(...rows.map((cells) => cells.length));
  return { places: Array.from({ length: width }, (_, place) => first + place), units: [], body: rows };
}

// Rows that name their cases replace whole rows, and a table of them replaces the whole grid.
$("form").addEventListener("paste", (event) => {
  const grid = event.target.closest("table.grid");
  const text = event.clipboardData.getData("text/plain").replace(/[\r\n]+$/, "").replaceAll("−", "-");
  if (!grid || !/[\t\r\n]/.test(text)) return;
  event.preventDefault();
  const keys = all("th", grid).map((each) => each.textContent.split(" ")[0].toLowerCase());
  const rows = byCase(text.split(/\r\n?|\n/).map((line) => line.split("\t").map((cell) => cell.trim())), keys);
  const { cellIndex, parentElement } = event.target.closest("td");
  const { places, units, body } = pastedColumns(rows, keys, cellIndex);
  const homeless = places.some((place) => place < 0 || place >= keys.length) || new Set(places).size < places.length;
  const isHeading = (cell) => /^[a-z]/i.test(cell);
  const unknown = body === rows ? rows[0].filter((cell, at) => places[at] && isHeading(cell)) : rows[0].filter((_, at) => places[at] < 0);
  const known = all("th", grid).slice(1).map((each) => each.textContent.split(" ")[0]).join(", ");
  if (unknown.some(Boolean)) return say(`Not pasted: “${unknown.find(Boolean)}” has no place in the grid. Head the columns ${known}.`, true);
  if (homeless || body.some((cells) => cells.slice(places.length).some(Boolean))) return say("Not pasted: a column has no place in the grid.", true);
  if (!body.length) return say("Not pasted: there are headings, but no loads.", true);
  const lines = grid.tBodies[0].rows;
  const onLoads = all("input", parentElement).some((input) => input.value);
  const wholeRows = places.includes(0) && places.length > 1;
  const wholeGrid = wholeRows && rows.length > 1 && onLoads && (body !== rows || !parentElement.sectionRowIndex);
  const start = wholeGrid ? 0 : parentElement.sectionRowIndex;
  const before = all("td:first-child input", grid).map((input) => input.value);
  const old = new Set(all("td:not(:first-child) input", grid).filter((input) => input.value));
  const put = (input, value) => (old.delete(input), (input.value = value));
  while (lines.length < start + body.length) addRow(grid);
  const cleared = wholeGrid ? [...lines] : wholeRows ? [...lines].slice(start, start + body.length) : [];
  cleared.forEach((line) => all("input", line).forEach((input) => put(input, "")));
  body.forEach((cells, down) => places.forEach((place, at) => {
    const cell = (cells[at] ?? "").replace(/^[-–]$/, "");
    put(all("input", lines[start + down])[place], place && units[at] && NUMBER.test(cell) ? `${cell} ${units[at]}` : cell);
  }));
  const after = all("td:first-child input", grid).map((input) => input.value);
  const gone = before.filter((name) => name && !after.includes(name));
  const kept = [...new Set([...old].map((input) => input.closest("tr").querySelector("input").value))];
  say("Pasted." + (gone.length ? ` Removed: ${gone.join(", ")}.` : "") + (kept.length ? ` Earlier loads remain in ${kept.join(", ")}.` : ""));
  flush();
  inTurn(() => (state.editing = "")); // a paste is a step of its own to undo
  changed(event.target);
});
