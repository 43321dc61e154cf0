// The catalogue's fill rate against its stock and its cost, from rq_engine.report.tradeoff.

function tradeoffChart({ today, curves }, measure, name) {
  const placed = (point) => ({ x: 100 * point.fill, y: point[measure], isLooser: point.isLooser });
  const names = ["One target on top", "One target in place of the items' own"];
  const lines = curves.map((points, at) =>
    series(curves.length > 1 ? names[at] : "One target for all items", points.map(placed), [BLUE, VIOLET][at], {
      showLine: true,
      pointRadius: 2.5,
      segment: { borderDash: ({ p0 }) => (p0.raw.isLooser ? [5, 4] : undefined) },
    }));
  const label = ({ dataset, parsed, raw }) =>
    `${dataset.label}: ${parsed.x.toFixed(2)}% for ${units(parsed.y)}${raw.isLooser ? ", with looser terms" : ""}`;
  const ticks = { maxTicksLimit: 8, callback: (value) => `${+value.toFixed(2)}%` };
  return {
    type: "scatter",
    data: { datasets: [series("Today", [placed(today)], RED, { pointRadius: 6, pointHoverRadius: 7, clip: false }), ...lines] },
    options: {
      interaction: { mode: "nearest" },
      scales: { x: axis("fill rate", { max: 100, ticks }), y: axis(name, { beginAtZero: true }) },
      plugins: { tooltip: { callbacks: { label } } },
    },
  };
}

const tradeoffCharts = byId("tradeoff-charts");
if (tradeoffCharts) {
  const found = JSON.parse(tradeoffCharts.dataset.curves);
  const [stock, cost] = tradeoffCharts.querySelectorAll("canvas");
  new Chart(stock, tradeoffChart(found, "stock", found.stockName));
  new Chart(cost, tradeoffChart(found, "cost", "cost a day"));
}
