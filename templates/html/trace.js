// Traces any [data-step] of the report. `reportgen watch` replaces parts of <main> and the record in
// place, so listeners sit on the document and nothing of either is held without checking it is current.
(() => {
  "use strict";
  const RESULT = "main [data-step]";
  const LISTED = 8;
  const make = (tag, properties = {}, ...children) => {
    const element = Object.assign(document.createElement(tag), properties);
    element.append(...children.filter(Boolean));
    return element;
  };
  const hint = make("p", { id: "trace-hint" }, document.currentScript.dataset.hint);
  const panel = make("aside", { id: "trace", hidden: true, tabIndex: -1 });
  let record, origin, stop;
  let trail = [];

  function read() {
    const node = document.getElementById("record").firstChild;
    if (record && record.node === node && record.text === node.data) return record;
    const data = JSON.parse(node.parentNode.textContent);
    const firstRaw = data.columns.indexOf("passed");
    const steps = data.steps.map((row, order) => {
      const step = { order, users: [] };
      data.columns.forEach((name, i) => (step[name] = i < firstRaw ? data.texts[row[i]] : row[i]));
      step.id = step.scope + step.name;
      return step;
    });
    for (const step of steps) {
      step.uses = step.uses.map((index) => steps[index]);
      for (const used of step.uses) used.users.push(step);
    }
    record = { ...data, node, text: node.data, byId: new Map(steps.map((step) => [step.id, step])) };
    return record;
  }

  function reached(step, direction) {
    const found = new Set(step[direction]);
    for (const next of found) for (const further of next[direction]) found.add(further);
    return [...found].sort((a, b) => a.order - b.order);
  }

  const onPage = (id) => [...document.querySelectorAll(`main [data-step="${CSS.escape(id)}"]`)];
  // Only reportgen's own MathML comes through here; every other text is appended as text.
  const math = (markup) => make("span", { innerHTML: markup });
  const small = (...parts) => make("small", {}, parts.filter(Boolean).join(" · "));
  const withUnit = (text, unit) => text + (unit && unit !== "°" ? "\u00a0" : "") + unit;
  const button = (text, action) => make("button", { type: "button", onclick: action }, text);
  const SIGNS = { "*": " × ", "<=": "≤", ">=": "≥", "!=": "≠", "-": "−", sqrt: "√", pi: "π", " deg": "°" };
  const arithmetic = (text) =>
    text
      .replace(/\^(-?\d+)(?![\d.])/g, (_, power) => power.replace(/./g, (c) => "⁰¹²³⁴⁵⁶⁷⁸⁹"[c] || "⁻"))
      .replace(/(\d)\.(?=\d)/g, "$1" + record.decimal)
      .replace(/\*|[<>!]=|-|\bsqrt\b|\bpi\b| deg\b/g, (sign) => SIGNS[sign])
      .replace(/ and /g, ` ${record.words.and} `);

  function verdict(step) {
    const word = step.passed ? "passed" : "failed";
    return make("span", { className: word }, record.words[step.passed === 0 ? "incomplete" : word]);
  }

  function result(step) {
    if (step.kind === "check") return [math(step.symbol), ": ", verdict(step)];
    if (step.kind === "decision") return [math(step.symbol), ": " + step.shown];
    return [math(step.symbol), " = " + withUnit(step.shown, step.unit)];
  }

  function working(step) {
    const box = make("div", { className: "trace-working" });
    const printed = onPage(step.id).find((element) => element.matches(".working"));
    const line = (...parts) => box.append(make("div", {}, ...parts));
    if (printed && !step.formula) {
      box.append(...[...printed.querySelectorAll(".lines")].map((lines) => lines.cloneNode(true)));
    } else if (step.kind === "check") {
      line(math(step.symbol));
      const isReason = step.passed === 0 && !step.uses.length;
      line((isReason ? step.numbers : withUnit(arithmetic(step.numbers), step.unit)) + " (", verdict(step), ")");
    } else if (step.formula) {
      if (step.because) line(`${record.words.because} ${arithmetic(step.because)},`);
      line(math(step.symbol), " = ", math(step.formula));
      const numbers = arithmetic(step.numbers);
      if (numbers && numbers !== step.shown) line(numbers.includes("=") ? numbers : "= " + numbers);
      line("= " + withUnit(step.shown, step.unit));
    } else {
      line(...result(step));
      if (step.because) line(`${record.words.because} ${arithmetic(step.because)}`);
    }
    if (step.kind === "check" && step.shown) line(small(`${record.words.utilisation} ${step.shown}`));
    return box;
  }

  function link(step, beside) {
    const row = step.scope.startsWith("data.") ? step.scope.split("/").slice(1).join("/") : step.case;
    const about = small(step.label, row !== beside.case && row, !step.uses.length && step.source);
    const target = make("button", { type: "button", onclick: () => visit(step.id) }, ...result(step), about);
    target.dataset.trace = step.id;
    return make("li", {}, target);
  }

  function list(key, steps, beside) {
    if (!steps.length) return null;
    const shown = steps.length > LISTED + 2 ? LISTED : steps.length;
    const items = make("ul", {}, ...steps.slice(0, shown).map((step) => link(step, beside)));
    if (shown < steps.length) {
      const more = button(record.words.more.replace("{count}", steps.length - shown), () => {
        more.parentNode.remove();
        for (const step of steps.slice(shown)) items.append(link(step, beside));
        items.children[shown].firstChild.focus();
      });
      items.append(make("li", { className: "trace-more" }, more));
    }
    return make("section", { className: `trace-${key}` }, make("h3", {}, record.words[key]), items);
  }

  function settings(steps) {
    const keys = new Set(steps.flatMap((step) => step.settings || []).filter((key) => record.settings[key]));
    const items = [...keys].map((key) => {
      const [value, source] = record.settings[key];
      const text = typeof value === "number" ? arithmetic(String(value)) : value;
      return make("li", {}, `${key}: ${text}`, small(source));
    });
    return keys.size && make("section", {}, make("h3", {}, record.words.settings), make("ul", {}, ...items));
  }

  // One cell can be several input steps; a reader needs it once. A line of a table holds many cells.
  function cells(steps) {
    const key = (step) => [step.source, step.shown, step.unit, /^data\..*\//.test(step.scope) && step.id].join();
    const given = steps.filter((step) => !step.uses.length && (step.kind === "input" || step.kind === "text"));
    return [...new Map(given.sort((a, b) => !!a.label - !!b.label).map((step) => [key(step), step])).values()].sort(
      (a, b) => a.order - b.order,
    );
  }

  function mark(step) {
    for (const element of document.querySelectorAll(".traced, .traced-from")) {
      element.classList.remove("traced", "traced-from");
    }
    if (!step) return;
    const operands = new Set(step.uses.map((used) => used.id));
    for (const element of document.querySelectorAll(RESULT)) {
      if (element.dataset.step === step.id) element.classList.add("traced");
      else if (operands.has(element.dataset.step)) element.classList.add("traced-from");
    }
  }

  function draw() {
    const { byId, words } = read();
    const step = byId.get(trail.at(-1));
    if (!step) return close();
    const before = reached(step, "uses");
    const inputs = cells(before);
    const checks = reached(step, "users").filter((other) => other.kind === "check");
    const places = onPage(step.id);
    const place = places.find((element) => element.matches(".working")) || places[0];
    const back = button("← " + words.back, () => (trail.pop(), visit(trail.pop())));
    back.disabled = trail.length < 2;
    const parts = [
      make("header", {}, back, place && button(words.show, () => reveal(place)), button(words.close, close)),
      make("h2", {}, step.label || math(step.symbol)),
      make("p", {}, small(step.case || step.scope, step.clause, step.source)),
      working(step),
      list("from", step.uses, step),
      inputs.some((input) => !step.uses.includes(input)) && list("data", inputs, step),
      settings([step, ...before]),
      list("into", step.users, step) || (step.kind !== "check" && make("p", {}, small(words.unused))),
      checks.some((check) => !step.users.includes(check)) &&
        list("checks", checks.sort((a, b) => a.passed - b.passed), step),
    ];
    panel.replaceChildren(...parts.filter(Boolean));
    panel.setAttribute("aria-label", words.title);
    panel.hidden = false;
    document.documentElement.classList.add("tracing");
    mark(step);
  }

  function visit(id) {
    trail.push(id);
    draw();
    panel.scrollTop = 0;
    panel.focus({ preventScroll: true });
  }

  // Opening or closing the panel reflows the page, and the reader must not lose the place.
  function keeping(element, change) {
    const top = element?.getBoundingClientRect().top;
    change();
    if (element?.isConnected) scrollBy(0, element.getBoundingClientRect().top - top);
  }

  function open(element) {
    origin = element;
    trail = [];
    rove(element);
    keeping(element, () => visit(element.dataset.step));
    element.scrollIntoView({ block: "nearest" });
  }

  function reveal(element) {
    origin = rove(element);
    element.scrollIntoView({ block: "center" });
    element.focus({ preventScroll: true });
  }

  function close() {
    keeping(origin, () => {
      panel.hidden = true;
      document.documentElement.classList.remove("tracing");
    });
    mark(null);
    if (origin?.isConnected) rove(origin).focus({ preventScroll: true });
  }

  // All results together are one tab stop, which the arrow keys move.
  function rove(element) {
    if (stop !== element) for (const name of ["tabindex", "role", "aria-describedby"]) stop?.removeAttribute(name);
    stop = element;
    element.tabIndex = 0;
    element.setAttribute("role", "button");
    element.setAttribute("aria-describedby", hint.id);
    return element;
  }

  function firstInView() {
    const results = [...document.querySelectorAll(RESULT)];
    return results.find((element) => element.getBoundingClientRect().top >= 0) || results.at(-1);
  }

  document.addEventListener("click", (event) => {
    const element = event.target.closest?.(RESULT);
    // Someone who is selecting text to copy has not asked for a trace.
    if (element && !event.target.closest("a[href]") && getSelection().isCollapsed) open(element);
  });

  document.addEventListener("keydown", (event) => {
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    if (event.key === "Escape" && !panel.hidden) return close();
    const element = event.target.closest?.(RESULT);
    const sideways = event.key === "ArrowLeft" || event.key === "ArrowRight";
    if (!element) {
      // The tab stop follows the reader down the page.
      const wanted = event.key === "Tab" || (sideways && event.target === document.body);
      const next = wanted && !panel.contains(event.target) && firstInView();
      if (next) rove(next);
      if (next && sideways) next.focus();
      return;
    }
    const stride = { ArrowRight: 1, ArrowDown: 1, ArrowLeft: -1, ArrowUp: -1 }[event.key];
    if (event.key === "Enter" || event.key === " ") {
      open(element);
    } else if (stride) {
      const results = [...document.querySelectorAll(RESULT)];
      const next = results[results.indexOf(element) + stride];
      if (next) rove(next).focus();
    } else {
      return;
    }
    event.preventDefault();
  });

  // An open panel follows a live preview.
  new MutationObserver(() => {
    if (!panel.hidden && document.getElementById("record").textContent !== record.text) draw();
  }).observe(document.body, { childList: true, characterData: true, subtree: true });

  document.documentElement.classList.add("traceable");
  document.body.append(panel);
  const first = document.querySelector(RESULT);
  if (first) {
    rove(first);
    document.querySelector("main").before(hint);
  }
})();
