// Keeps the open report current. Laying out a long one takes seconds, so only changed blocks are replaced.
(async () => {
  const served = document.currentScript.dataset.version;
  const panel = document.body.appendChild(document.createElement("div")).attachShadow({ mode: "open" });
  panel.append(document.getElementById("preview-panel").content);
  const PARTS = "head > title, head > style, nav.contents, script#record";

  // A report as its blocks, the other parts that can be swapped in place, and the frame that is left.
  // Sources are compared, not the page's elements, which the report's own script may have marked.
  function read(html) {
    const page = new DOMParser().parseFromString(html, "text/html");
    const main = page.querySelector("main");
    const blocks = [...(main?.children ?? [])].map((node) => ({ node, source: node.outerHTML }));
    const parts = [...page.querySelectorAll(PARTS)].filter((node) => !main?.contains(node));
    const contents = parts.map((node) => node.innerHTML);
    const looseText = [...(main?.childNodes ?? [])].filter((node) => node.nodeType === Node.TEXT_NODE);
    for (const node of [main, ...parts]) node?.replaceChildren();
    const frame = page.documentElement.outerHTML + looseText.map((node) => node.data.trim()).join("");
    return { html, blocks, contents, frame };
  }

  // Give the unchanged among the `fresh` blocks their elements on the page, and list the outdated ones.
  function match(shown, fresh) {
    const places = new Map();
    fresh.forEach(({ source }, index) => places.set(source, places.has(source) ? -1 : index));
    const outdated = [];
    let next = 0;
    fresh.forEach((block, index) => {
      // Only a block that occurs once, further down, is worth waiting for.
      const isGone = ({ source }) => source !== block.source && !(places.get(source) > index);
      while (next < shown.length && isGone(shown[next])) outdated.push(shown[next++]);
      if (shown[next]?.source === block.source) Object.assign(block, { node: shown[next++].node, kept: true });
    });
    return [...outdated, ...shown.slice(next)];
  }

  // Gives a function that scrolls back to what is being read now.
  function bookmark(blocks) {
    const kept = blocks.filter((block) => block.kept).map((block) => block.node);
    const below = kept.find((node) => node.getBoundingClientRect().bottom > 0);
    const isOnScreen = below && below.getBoundingClientRect().top < innerHeight;
    const mark = isOnScreen ? below : kept[(below ? kept.indexOf(below) : kept.length) - 1];
    const [top, y] = [mark?.getBoundingClientRect().top, scrollY];
    return () => scrollTo({ top: mark && y ? scrollY + mark.getBoundingClientRect().top - top : y, behavior: "instant" });
  }

  function patch(shown, fresh) {
    const outdated = match(shown.blocks, fresh.blocks);
    const scrollBack = bookmark(fresh.blocks);
    for (const { node } of outdated) node.remove();
    let previous;
    for (const { node, kept } of fresh.blocks) {
      if (!kept) previous ? previous.after(node) : main.prepend(node);
      previous = node;
    }
    fresh.contents.forEach((content, index) => {
      if (content !== shown.contents[index]) parts[index].innerHTML = content;
    });
    scrollBack();
    document.dispatchEvent(new Event("reportgen:updated"));
  }

  function list(kind, problems) {
    const box = panel.getElementById(kind);
    box.hidden = !problems.length;
    box.querySelector("pre").textContent = problems.join("\n\n");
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
  const parts = [...document.querySelectorAll(PARTS)].filter((node) => !main?.contains(node));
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
    patch(shown, fresh);
    shown = fresh;
  }
})();
