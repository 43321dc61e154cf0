// What the other scripts share. Text reaches the page only as text nodes, never as markup.

const byId = (id) => document.getElementById(id);
const layout = JSON.parse(byId("layout").textContent);
const TAG_TITLES = {
  ...layout.titles, review: "For review", unstocked: "Not stocked", skipped: "Skipped", pinned: "Pinned", new: "New",
};

function element(tag, className, ...children) {
  const made = document.createElement(tag);
  if (className) made.className = className;
  made.append(...children.filter((child) => child));
  return made;
}

/** The value that `rq_engine.report.packing.pack` wrote into the element `id`. */
function unpack(id) {
  const text = atob(byId(id).textContent);
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  return new Response(new Response(bytes).body.pipeThrough(new DecompressionStream("gzip"))).json();
}

const formatter = (options) => new Intl.NumberFormat("en-US", options).format;
const whole = formatter({ maximumFractionDigits: 0 });
const threeDigits = formatter({ maximumSignificantDigits: 3 });
const twoDigits = formatter({ minimumSignificantDigits: 2, maximumSignificantDigits: 2 });
const cents = formatter({ minimumFractionDigits: 2, maximumFractionDigits: 2 });

// As in rq_engine.words.
const orDash = (show) => (value) => (value === null ? "–" : show(value));
const units = orDash((value) => (Math.abs(value) >= 100 ? whole : threeDigits)(value));
const money = orDash((value) => (value && Math.abs(value) < 0.1 ? twoDigits : cents)(value));
const percent = orDash((share) => `${(100 * share).toFixed(1)}%`);

const hasTag = (bits, name) => Boolean(bits & (1 << layout.tags.indexOf(name)));
const tagsOf = (bits) =>
  layout.tags
    .filter((name) => hasTag(bits, name) && !(name === "pinned" && hasTag(bits, "pin")))
    .map((name) => element("span", `tag ${name}`, TAG_TITLES[name]));
