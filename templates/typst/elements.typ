<!-- How each kind of block looks. -->
#let verdict(passed, word) = if passed { word } else { strong(text(fill: rgb("#b00020"), word)) }
#let single(body) = { set par(justify: false, leading: 0.2em); body }

#show heading: it => {
  set text(size: size, weight: if it.level > 3 { "regular" } else { "bold" })
  set par(justify: false)
  let number = if it.numbering != none { numbering(it.numbering, 1) }
<% if not settings.is_consultant %>
  if it.level == 1 {
    set text(size: size + 2pt)
    return block(width: 100%, below: 2em, sticky: true, align(center, { if number != none { number; linebreak() }; upper(it.body) }))
  }
<% else %>
  set text(size: size + (3pt, 1pt).at(it.level - 1, default: 0pt), weight: "bold")
<% endif %>
  block(above: leading + if it.level > 3 { 0.4em } else { 1em }, below: leading + 0.2em, sticky: true,
    if number == none { it.body } else { grid(columns: 2, column-gutter: 0.7em, number, it.body) })
}

#show math.equation.where(block: true): set align(left)
#show math.equation.where(block: true): set block(spacing: 0.5em, breakable: false)
#show math.equation.where(block: true): set par(leading: 0.42em)
// A label stands nearer to its own lines than to those above. With `beside` it has a column of its own,
// in which it is centred, or `drop` below the top.
#let working(title, clause, number, whole, beside: false, drop: none, ..groups) = block(
  breakable: not whole, width: 100%, spacing: << "0.48em" if settings.clause_width else "0.8em" >>, {
  let rows = groups.pos()
  let lines = for (index, group) in rows.enumerate() {
    let last = index == rows.len() - 1
    block(spacing: 0.42em, sticky: index == 0 and not last, inset: (left: if beside { 0pt } else { << working_indent >>em }),
      if last and number != "" { grid(columns: (1fr, auto), align: horizon, group, "(" + number + ")") } else { group })
  }
<% if settings.clause_width %>
  let cited = if clause != "" { single(text(size: << small_text >>em, par(leading: 0.05em, clause))) }
  let lowered(body) = if drop == none { align(horizon, body) } else { pad(top: drop, body) }
  let margin = if clause == "" and number == "" { 0pt } else { << settings.clause_width | round(1) >>pt }
  if beside {
    grid(columns: (<< settings.label_width | round(1) >>pt, 1fr, margin),
      lowered(pad(right: 0.5em, single(par(leading: 0.1em, title)))),
      if drop == none { align(horizon, lines) } else { pad(bottom: 0.2em, lines) },
      lowered(pad(left: << cell_padding >>em, cited)))
  } else {
    grid(columns: (1fr, margin),
      { if title != "" { block(sticky: true, below: 0.35em, single(title)) }; lines },
      pad(left: << cell_padding >>em, cited))
  }
<% else %>
  let cited = if clause != "" { text(size: << small_text >>em, "(" + clause + ")") }
  if title != "" or cited != none { block(sticky: true, below: 0.35em, single([#title #cited])) }
  lines
<% endif %>
})

#let caption(name, body, sticky: true) = block(width: 100%, above: 0.7em, below: 0.6em, sticky: sticky,
  single(align(<< settings.captions.align >>, text(size: size - 1pt, [#strong(name) #body]))))
// In a repeated header this is empty on the table's first page.
#let continued(start, words) = context if here().page() > locate(start).page() {
  pad(bottom: 0.5em, right: -8cm, align(left, emph(words)))
}

#show footnote.entry: it => { set text(size: size - 2pt); set par(leading: 0.25em); it }
#set footnote.entry(indent: 0pt)
#set super(typographic: false, size: 0.72em, baseline: -0.36em)

#let items(..cells) = block(grid(columns: (<< list_indent >>em, 1fr), row-gutter: leading, ..cells))
#let entry(level, number, width, body, target) = block(above: if level == 1 { 1em } else { 0.55em }, below: 0.55em,
  inset: (left: calc.max(level - 1, 0) * 1.3em), link(target, {
    set text(weight: if level == 1 { "bold" } else { "regular" })
    single(grid(columns: (width, 1fr, 2em), number, [#body #box(width: 1fr, repeat(gap: 0.25em)[.])],
      align(right + bottom, context numbering(locate(target).page-numbering(), ..counter(page).at(target)))))
  }))
