// The dialog that shows one item.

const dialog = byId("item");
const unpackedChunks = new Map();
let openCharts = [];
let openIndex = null;

async function pageOf(index) {
  if (index >= layout.withPages) return null;
  const chunk = Math.floor(index / layout.chunkItems);
  if (!unpackedChunks.has(chunk)) unpackedChunks.set(chunk, unpack(`data-${chunk}`));
  return (await unpackedChunks.get(chunk))[index % layout.chunkItems];
}

async function showItem(items, index) {
  openIndex = index;
  const page = await pageOf(index);
  if (openIndex !== index) return;
  const [sku, location] = [items.sku[index], items.location[index]];
  const about = [items.description[index], items.supplier[index]].filter(Boolean).join(" · ");
  byId("item-title").textContent = location ? `${sku} at ${location}` : sku;
  byId("item-subtitle").replaceChildren(about, " ", ...tagsOf(items.tags[index]));

  for (const chart of openCharts) chart.destroy();
  const toDraw = [];
  byId("item-body").replaceChildren(...(page ? fullPage(page, toDraw) : shortPage(items, index)));
  if (!dialog.open) dialog.showModal();
  byId("item-body").scrollTop = 0;
  openCharts = toDraw.map(([canvas, configuration]) => new Chart(canvas, configuration));
}

const paragraphs = (lines, className) => lines.map((line) => element("p", className, line));
const columns = (...cards) => element("div", "columns", ...cards);

function shortPage(items, index) {
  if (hasTag(items.tags[index], "skipped")) {
    return [element("div", "card advice", ...paragraphs(["This item has no policy.", items.error[index]]))];
  }
  const advice = paragraphs([
    items.reorder_point[index] < 0
      ? "Keep none in stock. Order only when a customer waits."
      : `When stock plus open orders falls to ${units(items.reorder_point[index])}, order ${units(items.order_quantity[index])}.`,
    `Expected cost a day: ${money(items.expected_cost_per_day[index])}. Fill rate: ${percent(items.expected_fill_rate[index])}.`,
    items.review_note[index],
    items.error[index],
  ]);
  const more = element(
    "p", "calm", "To keep this file small, it has no charts for this item. ",
    element("code", "", "rq-engine explain SKU"), " gives its reasons, and ",
    element("code", "", "rq-engine report --chart SKU"), " draws it.",
  );
  return [element("div", "card advice", ...advice, more)];
}

function fullPage({ sections, charts, fault, projected }, toDraw) {
  const card = (...names) => element("div", "card", ...names.flatMap((name) => (sections[name] ? section(...sections[name]) : [])));
  const cautions = sections.cautions?.[1] ?? [];
  const isTold = cautions.some((line) => line.includes(fault));
  const reasons = card("binds", "prices", "changes", "basis", "remarks");
  return [
    ...(sections.review ? [element("div", "banner", ...section(...sections.review))] : []),
    ...paragraphs(fault && !isTold ? [...cautions, `No charts. ${fault}`] : cautions, "banner"),
    element("div", "card advice", ...paragraphs(sections.advice[1])),
    ...(projected ? [stockAhead(projected, toDraw)] : []),
    ...(sections.ahead ? [card("ahead")] : []),
    ...(charts ? figures(charts, toDraw) : []),
    sections.cases ? columns(card("cases"), reasons) : reasons,
  ];
}

function section(title, lines, table) {
  return [element("h3", "", title), table && casesTable(table), ...paragraphs(lines)];
}

function casesTable([headers, ...rows]) {
  const cell = (tag, text, column) => element(tag, headers[column].endsWith("*") ? "own" : "", text);
  const head = element("tr", "", ...headers.map((text, column) => cell("th", text, column)));
  const body = rows.map((row) =>
    element("tr", row[0].startsWith(" ") ? "part" : "", ...row.map((text, column) => cell(column ? "td" : "th", text, column))));
  return element("div", "scroll", element("table", "", element("thead", "", head), element("tbody", "", ...body)));
}

function figureOf(toDraw, title, { note = "", ...configuration }, caption) {
  const canvas = element("canvas");
  canvas.setAttribute("role", "img");
  canvas.setAttribute("aria-label", title);
  toDraw.push([canvas, configuration]);
  return element(
    "figure", "card", element("h3", "", title), element("div", "plot", canvas), element("figcaption", "", caption + note),
  );
}

function stockAhead(projected, toDraw) {
  return figureOf(
    toDraw, "Stock ahead", projectionChart(projected),
    `Week by week from ${projected.firstDay}, if demand comes as forecast and orders are placed and arrive as planned. It is an expectation, not a promise.`,
  );
}

function figures(charts, toDraw) {
  const figure = (...parts) => figureOf(toDraw, ...parts);
  const { tails, curves } = charts;
  const overflows = tails.overflowBelow !== null && tails.overflowBelow >= 0;
  const tailsCaption =
    (tails.stockoutAbove < 0 ? "Stock runs out in every cycle" : `Above ${units(tails.stockoutAbove)}, stock runs out before the delivery`) +
    (overflows ? `; at ${units(tails.overflowBelow)} or less, the delivery does not fit.` : ".") +
    " These chances follow the paper's formula.";
  const [point, quantity] = charts.policy.map(units);
  return [
    ...paragraphs(charts.step === 1 ? [] : [`The charts count in steps of ${charts.step} units.`], "note"),
    columns(
      figure(charts.ahead ? "Demand history and forecast" : "Demand history", demandChart(charts), "As used: net of cancellations, without returns."),
      figure("Demand during a lead time", tailsChart(charts), tailsCaption),
    ),
    figure(
      "Stock, replayed", replayChart(charts),
      "Closing stock, had this policy met the latest demand above, with lead times drawn at random. It is not your stock record.",
    ),
    columns(
      figure("Cost against R", costChart(curves.point, "reorder point"), `Q stays at ${quantity}. Dots mark the policy to use.`),
      figure("Cost against Q", costChart(curves.quantity, "order quantity"), `R stays at ${point}. Dots mark the policy to use.`),
      curves.space && figure(
        "Cost against space", costChart(curves.space, "own storage, units"),
        `R and Q are solved anew for each size. ${curves.space.at === null ? "The item has no limit now." : "Dots mark the space it has."}`,
      ),
    ),
    element(
      "p", "note",
      `R and Q minimise the ${curves.point.model ? "model's" : "expected"} cost within the item's order rules and service target, which the first two charts ignore. `,
      !charts.isSimulated && "Only the items with the most money on them have whole curves of the expected cost. ",
      element("code", "", "rq-engine explain"), " costs any other policy.",
    ),
  ];
}

byId("close-item").addEventListener("click", () => dialog.close());
dialog.addEventListener("click", ({ target }) => target === dialog && dialog.close());
