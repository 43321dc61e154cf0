// Each function here turns data from rq_engine.report.figures into a Chart.js configuration.

const rootStyle = getComputedStyle(document.documentElement);
const [INK, MUTED, LINE, BLUE, RED, AMBER, VIOLET, SLATE] = [
  "ink", "muted", "line", "blue", "red", "amber", "violet", "slate",
].map((name) => rootStyle.getPropertyValue(`--${name}`).trim());
const faint = (colour) => `${colour}1c`;

Chart.defaults.animation = false;
Chart.defaults.locale = "en-US";
Chart.defaults.maintainAspectRatio = false;
Chart.defaults.color = MUTED;
Chart.defaults.borderColor = LINE;
Chart.defaults.font.family = getComputedStyle(document.body).fontFamily;
Chart.defaults.font.size = 11;
Chart.defaults.elements.point.radius = 0;
Chart.defaults.elements.line.borderWidth = 1.75;
Object.assign(Chart.defaults.interaction, { mode: "index", intersect: false });
const legend = Chart.defaults.plugins.legend;
const legendItems = legend.labels.generateLabels;
const solid = (item) => ({ ...item, lineWidth: 0, fillStyle: item.strokeStyle });
Object.assign(legend, { align: "end" });
Object.assign(legend.labels, {
  boxWidth: 10, boxHeight: 10, padding: 10, generateLabels: (chart) => legendItems(chart).map(solid),
});

// Shades stretches of the x axis, given in `options.plugins.bands.spans` as [from, to, colour].
Chart.register({
  id: "bands",
  beforeDatasetsDraw({ ctx, chartArea: area, scales: { x } }, _args, { spans = [] }) {
    const pixel = (value) => Math.min(Math.max(x.getPixelForValue(value), area.left), area.right);
    ctx.save();
    for (const [from, to, colour] of spans) {
      ctx.fillStyle = faint(colour);
      ctx.fillRect(pixel(from), area.top, pixel(to) - pixel(from), area.height);
    }
    ctx.restore();
  },
});

const series = (label, data, colour, more) => ({
  label, data, borderColor: colour, backgroundColor: colour, ...more,
});
const axis = (text, more) => ({ title: { display: Boolean(text), text }, ticks: { maxTicksLimit: 6 }, ...more });
const tooltip = (show, more) => ({
  callbacks: { label: ({ dataset, parsed }) => `${dataset.label}: ${show(parsed.y)}`, ...more },
});

/** The first day of each of the last `count` periods, and of `more` after them. */
function periodStarts({ period, lastStart }, count, more = 0) {
  return Array.from({ length: count + more }, (_, at) => {
    const day = new Date(`${lastStart}T00:00:00Z`);
    const back = count - 1 - at;
    if (period === "month") day.setUTCMonth(day.getUTCMonth() - back);
    else day.setUTCDate(day.getUTCDate() - back * (period === "week" ? 7 : 1));
    return day.toISOString().slice(0, 10);
  });
}

/** Ticks on the first period of each month, or on days where the span is short. */
function dateAxis(days) {
  const isLong = Date.parse(days.at(-1)) - Date.parse(days[0]) > 120 * 86_400_000;
  const parts = isLong ? { month: "short", year: "numeric" } : { month: "short", day: "numeric" };
  const name = new Intl.DateTimeFormat("en-US", { ...parts, timeZone: "UTC" }).format;
  const startsMonth = (at) => at > 0 && days[at].slice(0, 7) !== days[at - 1].slice(0, 7);
  const marks = days.map((_, at) => at).filter((at) => !isLong || startsMonth(at));
  return {
    grid: { display: false },
    afterBuildTicks(scale) {
      const step = Math.ceil(marks.length / Math.max(Math.floor(scale.chart.width / 100), 1));
      scale.ticks = marks.filter((_, at) => at % step === 0).map((value) => ({ value }));
    },
    ticks: { autoSkip: false, maxRotation: 0, callback: (at) => name(Date.parse(days[at])) },
  };
}
const unitsAxis = (text, min, max, more) =>
  axis(text, {
    type: "linear", min, max, offset: false, grid: { display: false, offset: false },
    ticks: { maxTicksLimit: 7, precision: 0, includeBounds: false, maxRotation: 0 }, ...more,
  });

function demandChart(charts) {
  const { demand, borrowed, period, ahead } = charts;
  const bars = { barPercentage: 1, categoryPercentage: demand.length > 100 ? 1 : 0.8, grouped: false };
  const only = (keep) => demand.map((value, at) => (keep(at) ? value : null));
  const datasets = [series("Demand", only((at) => at >= borrowed), BLUE, bars)];
  if (borrowed) datasets.push(series("Borrowed", only((at) => at < borrowed), SLATE, bars));
  const days = periodStarts(charts, demand.length, ahead ? ahead.periods * ahead.expected.length : 0);
  const line = (label, means, colour, more) => {
    const data = [...demand.map(() => null), ...means.flatMap((mean) => Array(ahead.periods).fill(mean))];
    return series(label, data, colour, { type: "line", stepped: "middle", ...more });
  };
  if (ahead) datasets.push(line("Forecast", ahead.expected, AMBER, { borderWidth: 2 }));
  if (ahead?.usual) datasets.push(line("Season alone", ahead.usual, SLATE, { borderDash: [3, 3] }));
  const spans = demand.flatMap((value, at) => (value === null ? [[at - 0.5, at + 0.5, INK]] : []));
  if (spans.length) datasets.push(series("Left out", [], faint(INK), bars));
  return {
    type: "bar",
    note: ahead?.periods > 1 ? " The forecast is each week's mean." : "",
    data: { labels: days, datasets },
    options: {
      scales: { x: dateAxis(days), y: axis(`units a ${period}`) },
      plugins: { bands: { spans }, tooltip: { ...tooltip(units), filter: ({ raw }) => Number.isFinite(raw) } },
    },
  };
}

function tailsChart({ tails }) {
  const { first, width, goesOn, shares, stockoutAbove, overflowBelow, stockoutChance, overflowChance } = tails;
  const count = shares[0].length;
  const [low, high] = [first - 0.5, first + count * width - 0.5];
  const middle = (at) => low + (at + 0.5) * width;
  const kinds = [
    ["Neither", SLATE],
    [`Stock-out ${percent(stockoutChance)}`, RED],
    [`Overflow ${percent(overflowChance)}`, AMBER],
    ["Both", VIOLET],
  ];
  const datasets = kinds
    .map(([label, colour], kind) =>
      series(label, shares[kind].map((y, at) => ({ x: middle(at), y })), colour, {
        barPercentage: 0.92, categoryPercentage: 1,
      }))
    .filter(({ data }, kind) => kind === 1 || (kind === 2 && overflowChance > 0) || data.some(({ y }) => y > 0));
  // One bar, usually "nothing sold", can dwarf the tails; it is then cut short.
  const [tallest, next = 0] = shares[0].map((_, at) => shares.reduce((sum, each) => sum + each[at], 0)).sort((a, b) => b - a);
  const isCut = next > 0 && tallest > 4 * next;
  const spans = [[stockoutAbove, high, RED]];
  if (overflowBelow !== null) spans.push([low, overflowBelow, AMBER]);
  function range([{ dataIndex: at }]) {
    const [from, to] = [first + at * width, first + (at + 1) * width - 1].map(whole);
    if (goesOn && at === count - 1) return `${from} units or more`;
    return from === to ? `${from} units` : `${from} to ${to} units`;
  }
  return {
    type: "bar",
    note:
      (isCut ? ` The tallest bar (${percent(tallest / 100)}) is cut short.` : "") +
      (goesOn ? " The last bar holds all beyond it." : ""),
    data: { datasets },
    options: {
      scales: {
        x: unitsAxis("units demanded during one lead time", low, high, { stacked: true }),
        y: axis("% of order cycles", {
          stacked: true, max: isCut ? 2 * next : undefined, ticks: { maxTicksLimit: 6, includeBounds: !isCut },
        }),
      },
      plugins: {
        bands: { spans },
        tooltip: {
          filter: ({ parsed }) => parsed.y > 0,
          callbacks: {
            title: (points) => (points.length ? range(points) : ""),
            label: ({ dataset, parsed }) => `${dataset.label.split(" ")[0]}: ${threeDigits(parsed.y)}%`,
          },
        },
      },
    },
  };
}

function replayChart(charts) {
  const { stockSteps, onOrder, short, capacity } = charts.replay;
  let level = 0;
  const stock = stockSteps.map((step) => (level += step));
  const days = periodStarts(charts, stock.length);
  const position = stock.map((onHand, at) => onHand + onOrder[at]);
  const flat = (label, value, colour) =>
    series(`${label} ${units(value)}`, stock.map(() => value), colour, { borderDash: [5, 4], borderWidth: 1.25, isFlat: true });
  const datasets = [flat("R", charts.policy[0], INK)];
  // A limit far above the stock would flatten everything else.
  const isInView = capacity !== null && capacity <= 3 * Math.max(...position, 1);
  if (isInView) datasets.push(flat("Storage limit", capacity, AMBER));
  if (short.some(Boolean)) {
    const marks = short.map((missed) => (missed ? 0 : null));
    datasets.push(series("Stock-out", marks, RED, { showLine: false, pointRadius: 3.5, clip: false, isShortage: true }));
  }
  datasets.push(
    series("On hand", stock, BLUE, { fill: true, backgroundColor: faint(BLUE) }),
    series("With open orders", position, SLATE, { borderWidth: 1 }),
  );
  const label = ({ dataset, parsed, dataIndex }) =>
    dataset.isShortage ? `Short: ${units(short[dataIndex])}` : `${dataset.label}: ${units(parsed.y)}`;
  return {
    type: "line",
    note: capacity !== null && !isInView ? ` The storage limit, ${units(capacity)}, is far above.` : "",
    data: { labels: days, datasets },
    options: {
      scales: { x: dateAxis(days), y: axis("units", { beginAtZero: true }) },
      plugins: { tooltip: { ...tooltip(units, { label }), filter: ({ dataset, raw }) => !dataset.isFlat && raw !== null } },
    },
  };
}

function projectionChart({ firstDay, stock, receipts, planned }) {
  const days = periodStarts({ period: "week", lastStart: firstDay }, 1, stock.length - 1);
  const bars = { type: "bar", stack: "in", maxBarThickness: 14 };
  const datasets = [
    series("Closing stock", stock, BLUE, { pointRadius: 2, fill: { target: "origin", above: faint(BLUE), below: faint(RED) } }),
    series("Open orders in", receipts, AMBER, bars),
    series("New orders in", planned, SLATE, bars),
  ].filter(({ data, type }) => !type || data.some(Boolean));
  const isShort = stock.some((level) => level < 0);
  return {
    type: "line",
    note: isShort ? " Below zero, customers are waiting." : "",
    data: { labels: days, datasets },
    options: {
      scales: { x: dateAxis(days), y: axis("units", { beginAtZero: true, stacked: true }) },
      plugins: { tooltip: tooltip(units, { title: ([{ label }]) => `Week from ${label}` }) },
    },
  };
}

function costChart({ at, values, expected, model }, name) {
  const points = (costs) => values.map((x, index) => ({ x, y: costs[index] }));
  const marked = { pointRadius: values.map((value) => (value === at ? 4.5 : 0)), cubicInterpolationMode: "monotone", spanGaps: true, clip: false };
  const datasets = [];
  if (expected) datasets.push(series("Expected cost", points(expected), BLUE, marked));
  if (model) datasets.push(series("Model's cost", points(model), SLATE, { ...marked, borderDash: [5, 4] }));
  const least = Math.min(...[...(expected ?? []), ...(model ?? [])].filter((cost) => cost !== null));
  return {
    type: "line",
    data: { datasets },
    options: {
      scales: {
        x: unitsAxis(name, values[0], values.at(-1)),
        // Some room around the least cost keeps a flat curve from looking steep.
        y: axis("cost a day", { suggestedMin: 0.95 * least, suggestedMax: 1.2 * least }),
      },
      plugins: { tooltip: tooltip(money, { title: ([{ parsed }]) => `${name}: ${whole(parsed.x)}` }) },
    },
  };
}

function backtestChart(rows) {
  const tones = { ordering: SLATE, holding: BLUE, shortage: RED, overflow: AMBER };
  const datasets = Object.entries(tones).map(([part, colour]) =>
    series(part[0].toUpperCase() + part.slice(1), rows.map(([, costs]) => costs[part]), colour, { maxBarThickness: 22 }));
  return {
    type: "bar",
    data: { labels: rows.map(([name]) => name), datasets },
    options: {
      indexAxis: "y",
      interaction: { axis: "y" },
      scales: { x: axis("cost a day", { stacked: true }), y: { stacked: true, grid: { display: false } } },
      plugins: { tooltip: { callbacks: { label: ({ dataset, parsed }) => `${dataset.label}: ${money(parsed.x)}` } } },
    },
  };
}

const backtestCanvas = byId("backtest-chart");
if (backtestCanvas) new Chart(backtestCanvas, backtestChart(JSON.parse(backtestCanvas.dataset.rows)));
