// The item table: search, filter, sort and pages. Only one page of rows is ever in the document.

const PAGE_ROWS = 25;

function startTable(items) {
  const all = items.sku.map((_, index) => index);
  const varies = (name) => items[name].some((value) => value !== items[name][0]);
  const number = (name, title, show, className = "") => ({
    name, title, className, cell: (index) => [show(items[name][index])],
  });
  const text = (name, title, className, cell = (index) => [items[name][index]]) => ({
    name, title, className: `text ${className}`, cell, isText: true,
  });
  const withPrevious = (name, title) => ({
    ...number(name, title, units),
    cell(index) {
      const [now, before] = [items[name][index], items[`previous_${name}`][index]];
      const show = (value) => (value < 0 ? "not stocked" : units(value));
      // The change log holds R and Q rounded up.
      const hasMoved = before !== null && before !== Math.ceil(now);
      return [show(now), hasMoved && element("small", "", `was ${show(before)}`)];
    },
  });
  const tableColumns = [
    text("sku", "Item", "", (index) => [
      element("button", "", items.sku[index]),
      items.location[index] && element("small", "on-narrow", items.location[index]),
      element("small", "on-narrow", items.description[index]),
    ]),
    varies("location") && text("location", "Location", "on-wide"),
    items.description.some(Boolean) && text("description", "Description", "long on-wide"),
    varies("supplier") && text("supplier", "Supplier", "on-wide"),
    withPrevious("reorder_point", "Reorder at"),
    withPrevious("order_quantity", "Order"),
    number("forecast_demand_per_day", "Demand a day", units, "on-medium"),
    number("expected_fill_rate", "Fill rate", percent),
    number("expected_cost_per_day", "Cost a day", money),
    number("at_stake", "At stake", money, "on-medium"),
    items.value_at_stake.some(Boolean) && number("value_at_stake", "For review", money, "on-wide"),
    { name: "tags", title: "Attention", className: "text on-medium", cell: (index) => tagsOf(items.tags[index]) },
  ].filter(Boolean);

  const fold = (words) => words.normalize("NFKC").toLowerCase();
  const collate = new Intl.Collator("en", { numeric: true }).compare;
  let haystacks, sorted, shown, sortedBy, page;

  function sortBy(column, isAscending) {
    const values = items[column.name];
    const sign = isAscending ? 1 : -1;
    const isEmpty = (value) => value === null || value === "";
    const compare = column.isText ? collate : (a, b) => a - b;
    sorted = all.filter((index) => !isEmpty(values[index])).sort((a, b) => sign * compare(values[a], values[b]));
    sorted = sorted.concat(all.filter((index) => isEmpty(values[index])));
    sortedBy = { column, isAscending };
    for (const each of tableColumns) each.header.removeAttribute("aria-sort");
    column.header.setAttribute("aria-sort", isAscending ? "ascending" : "descending");
    select();
  }

  function select() {
    const [query, tag] = [fold(byId("search").value).trim(), byId("filter").value];
    shown = tag ? sorted.filter((index) => hasTag(items.tags[index], tag)) : sorted;
    if (query) {
      haystacks ??= all.map((index) =>
        fold(["sku", "description", "supplier", "location"].map((name) => items[name][index]).join(" ")));
      const words = query.split(/\s+/);
      shown = shown.filter((index) => words.every((word) => haystacks[index].includes(word)));
    }
    turnTo(0);
  }

  function turnTo(number) {
    page = number;
    const [first, last] = [page * PAGE_ROWS, Math.min((page + 1) * PAGE_ROWS, shown.length)];
    byId("table").tBodies[0].replaceChildren(...shown.slice(first, last).map(rowOf));
    byId("count").textContent = shown.length
      ? `${whole(first + 1)}–${whole(last)} of ${whole(shown.length)}`
      : "No item matches.";
    byId("previous-page").disabled = page === 0;
    byId("next-page").disabled = last === shown.length;
  }

  function rowOf(index) {
    const row = element("tr", "", ...tableColumns.map(({ className, cell }) => element("td", className, ...cell(index))));
    row.addEventListener("click", () => open(shown, index));
    return row;
  }

  /** Opens an item; the dialog's arrows step through `list`. */
  function open(list, index) {
    const at = list.indexOf(index);
    for (const [id, neighbour] of [["previous-item", list[at - 1]], ["next-item", list[at + 1]]]) {
      byId(id).disabled = neighbour === undefined;
      byId(id).onclick = () => open(list, neighbour);
    }
    showItem(items, index);
  }

  for (const column of tableColumns) {
    const button = element("button", "", column.title);
    button.addEventListener("click", () =>
      sortBy(column, sortedBy.column === column ? !sortedBy.isAscending : Boolean(column.isText)));
    column.header = element("th", column.className, button);
    byId("table").tHead.rows[0].append(column.header);
  }
  function sortByStake() {
    const stake = byId("filter").value === "review" ? "value_at_stake" : "at_stake";
    sortBy(tableColumns.find(({ name }) => name === stake) ?? sortedBy.column, false);
  }
  byId("search").addEventListener("input", select);
  byId("filter").addEventListener("change", () => (byId("filter").value === "review" ? sortByStake() : select()));
  byId("previous-page").addEventListener("click", () => turnTo(page - 1));
  byId("next-page").addEventListener("click", () => turnTo(page + 1));

  for (const shortcut of document.querySelectorAll("[data-filter]")) {
    shortcut.addEventListener("click", () => {
      [byId("search").value, byId("filter").value] = ["", shortcut.dataset.filter];
      sortByStake();
      byId("items").scrollIntoView();
    });
  }
  const indexOf = new Map(all.map((index) => [JSON.stringify([items.sku[index], items.location[index]]), index]));
  const itemOf = (button) => indexOf.get(JSON.stringify(JSON.parse(button.dataset.item)));
  for (const button of document.querySelectorAll("[data-item]")) {
    button.disabled = itemOf(button) === undefined;
    button.addEventListener("click", () => {
      const neighbours = button.closest("section").querySelectorAll("[data-item]:enabled");
      open([...new Set([...neighbours].map(itemOf))], itemOf(button));
    });
  }
  sortByStake();
}

unpack("data-table").then(startTable);
