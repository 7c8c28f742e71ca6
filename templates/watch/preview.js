// Keeps the open report current. Laying out a long one takes seconds, so only changed blocks are replaced.
(async () => {
  const served = document.currentScript.dataset.version;
  const panel = document.body.appendChild(document.createElement("div")).attachShadow({ mode: "open" });
  panel.append(document.getElementById("preview-panel").content);
  const PARTS = "head > title, head > style, nav.contents, script#record";
  const partsOf = (page) => [...page.querySelectorAll(PARTS)].filter((node) => !node.closest("main"));

  // The source of each child of <main>, and all else. Parsing the whole text would be far slower.
  function split(html) {
    const start = /<main\b[^>]*>/.exec(html);
    const sources = [];
    if (!start) return { sources, rest: html };
    const opening = /\s*<([a-z][a-z0-9]*)[^>]*>/y;
    let end = (opening.lastIndex = start.index + start[0].length);
    for (let found; (found = opening.exec(html)); opening.lastIndex = end) {
      const tags = new RegExp(`<(/?)${found[1]}(?=[\\s>])[^>]*>`, "g");
      tags.lastIndex = opening.lastIndex;
      let depth = /^(hr|br|img)$/.test(found[1]) ? 0 : 1;
      for (let tag; depth && (tag = tags.exec(html)); ) depth += tag[1] ? -1 : 1;
      if (depth) break;
      sources.push(html.slice(end, (end = tags.lastIndex)).trim());
    }
    return { sources, rest: html.slice(0, start.index + start[0].length) + html.slice(end).trimStart() };
  }

  // A report as its blocks, the other parts that can be swapped in place, and the frame that is left.
  // Sources are compared, not the page's elements, which the report's own script may have marked.
  function read(html) {
    const { sources, rest } = split(html);
    const page = new DOMParser().parseFromString(rest, "text/html");
    const parts = partsOf(page);
    const contents = parts.map((node) => node.innerHTML);
    for (const node of parts) node.replaceChildren();
    return { html, blocks: sources.map((source) => ({ source })), contents, frame: page.documentElement.outerHTML };
  }

  // Give the unchanged among the `fresh` blocks their elements, and list the gaps between those elements.
  function match(shown, fresh) {
    const places = new Map();
    fresh.forEach(({ source }, index) => places.set(source, places.has(source) ? -1 : index));
    const gaps = [{ gone: [], added: [] }];
    let next = 0;
    fresh.forEach((block, index) => {
      const gap = gaps.at(-1);
      // Only a block that occurs once, further down, is worth waiting for.
      const isGone = ({ source }) => source !== block.source && !(places.get(source) > index);
      while (next < shown.length && isGone(shown[next])) gap.gone.push(shown[next++]);
      if (shown[next]?.source !== block.source) return gap.added.push(block);
      gap.below = block.node = shown[next++].node;
      gaps.push({ above: block.node, gone: [], added: [] });
    });
    gaps.at(-1).gone.push(...shown.slice(next));
    return gaps;
  }

  function fill({ above, gone, added }) {
    for (const { node } of gone) node.remove();
    for (const block of added) {
      const { content } = Object.assign(document.createElement("template"), { innerHTML: block.source });
      // A project's own template may nest tags in a way that the browser takes apart.
      if (content.childNodes.length !== 1) location.reload();
      block.node = content.firstChild;
      above ? above.after(block.node) : main.prepend(block.node);
      above = block.node;
    }
  }

  const box = (node) => node.getBoundingClientRect();
  const isNear = ({ above, below }) =>
    (!above || box(above).bottom < 2 * innerHeight) && (!below || box(below).top > -innerHeight);

  // Make a change, and scroll so that the first kept element on screen, else the last above it, stays put.
  function keepingPlace(kept, change) {
    const first = kept.find((node) => box(node).bottom > 0);
    const mark = first && box(first).top < innerHeight ? first : kept.findLast((node) => box(node).bottom <= 0);
    const [top, y] = [mark && box(mark).top, scrollY];
    change();
    scrollTo({ top: mark && y ? scrollY + box(mark).top - top : y, behavior: "instant" });
  }

  // One input can change most of a report, so what is in view is drawn before the rest is touched.
  async function patch(shown, fresh) {
    const gaps = match(shown.blocks, fresh.blocks).filter(({ gone, added }) => gone.length || added.length);
    const kept = fresh.blocks.flatMap((block) => block.node ?? []);
    const near = new Set(gaps.filter(isNear));
    keepingPlace(kept, () => {
      near.forEach(fill);
      fresh.contents.forEach((content, index) => {
        if (content !== shown.contents[index]) parts[index].innerHTML = content;
      });
    });
    await new Promise((resume) => {
      // The second frame begins when the first is painted. A hidden tab has no frames.
      requestAnimationFrame(() => requestAnimationFrame(resume));
      setTimeout(resume, 1000);
    });
    document.dispatchEvent(new Event("reportgen:shown"));
    keepingPlace(kept, () => gaps.filter((gap) => !near.has(gap)).forEach(fill));
    document.dispatchEvent(new Event("reportgen:updated"));
  }

  function list(kind, problems) {
    const section = panel.getElementById(kind);
    section.hidden = !problems.length;
    section.querySelector("pre").textContent = problems.join("\n\n");
  }

  // The server answers when it has something newer than `version`.
  async function updateAfter(version) {
    for (;;) {
      try {
        const update = await (await fetch(`/updates?${version}`)).json();
        panel.getElementById("stopped").hidden = true;
        if (update) return update;
      } catch {
        panel.getElementById("stopped").hidden = false;
        await new Promise((resume) => setTimeout(resume, 1000));
      }
    }
  }

  const main = document.querySelector("main");
  const elements = [...(main?.children ?? [])];
  const parts = partsOf(document);
  let update = await updateAfter("");
  if (update.version !== served) return location.reload();
  let shown = read(update.html);
  const isPatchable = elements.length === shown.blocks.length && parts.length === shown.contents.length;
  shown.blocks.forEach((block, index) => (block.node = elements[index]));
  for (;;) {
    list("errors", update.errors);
    list("warnings", update.warnings);
    document.documentElement.dataset.preview = update.version;
    update = await updateAfter(update.version);
    if (update.html === shown.html) continue;
    const fresh = read(update.html);
    // The browser keeps the scroll position over a reload.
    if (!isPatchable || fresh.frame !== shown.frame) return location.reload();
    await patch(shown, fresh);
    shown = fresh;
  }
})();
