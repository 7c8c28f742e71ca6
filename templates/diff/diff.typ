<% set title = digest.title ~ (": " ~ digest.subject if digest.subject else "") %>
#set document(title: << string(title) >>, date: none)
#let face = ("STIXGeneral", "DejaVu Serif", "DejaVu Sans")
#set text(font: face, size: 10pt, lang: "<< words.language >>", ligatures: false, top-edge: 0.8em, bottom-edge: -0.2em)
#set par(leading: 0.3em, spacing: 0.6em)
#set page(paper: "a4", margin: (x: 2cm, y: 2cm), numbering: "1 / 1")
#show math.equation: set text(weight: 400, font: (
  (name: face.first(), covers: regex("[0-9A-Za-zα-ωΑ-Ωϕ.,;:%°²³⁴·/ \u{a0}\u{202f}]")), "STIX Two Math", ..face))
#show math.equation.where(block: true): set align(left)
#show math.equation.where(block: true): set par(leading: 0.55em)
#show heading: set text(size: 12pt)
#show heading: it => block(width: 100%, above: 1.4em, below: 0.7em, sticky: true, inset: (bottom: 2pt), stroke: (bottom: 0.5pt), it.body)

#let quiet(body) = text(fill: luma(85), body)
#let failed(body) = strong(text(fill: rgb("#b00020"), body))
#let passed(body) = strong(text(fill: rgb("#17632f"), body))
#let removed(body) = { strike(text(fill: rgb("#b00020"), body)); h(0.2em) }
#let added(body) = underline(text(fill: rgb("#17632f"), body))
// The math printer's bold is what marks a difference. A rule under it would make `>` read as `≥`.
#let bold(body) = box(fill: rgb("#d0e2ff"), outset: (x: 0.6pt, y: 1.6pt), radius: 1pt,
  text(fill: rgb("#0b4596"), stroke: 0.3pt + rgb("#0b4596"), math.equation(body)))
#let pair(old, new) = {
  set text(size: 9.5pt)
  grid(columns: (1fr, 1fr), column-gutter: 5pt, fill: luma(246), inset: (x: 5pt, y: 4pt), align: left,
    ..((<< string(words("diff_old")) >>, old), (<< string(words("diff_new")) >>, new)).map(((name, body)) => {
      block(below: 0.5em, text(size: 7pt, quiet(name)))
      body
    }))
}
#let item(colour, body, working) = block(width: 100%, breakable: working == none,
  stroke: if colour != none { (left: 2pt + colour) }, inset: (left: if colour != none { 6pt } else { 0pt }), { block(body); working })
#let cells(..four) = grid(columns: (1fr, 2.9cm, 2.9cm, 1.7cm), column-gutter: 4pt, align: (left, right, right, right), ..four)
#let row(title, old, new, percent, note, working) = block(width: 100%, breakable: false, spacing: 0pt,
  inset: (y: 2.5pt), stroke: (top: 0.3pt + luma(190)), {
    set text(size: 9.5pt)
    cells({ title; if note != none { block(above: 5pt, text(size: 8pt, note)) } }, old, new, percent)
    if working != none { block(above: 3pt, working) }
  })
<% macro working(change) %>
<% set sides = workings.of(change) %>
<% if sides %>pair(<< lines(sides[0]) >>, << lines(sides[1]) >>)<% else %>none<% endif %>
<% endmacro %>

#block(below: 0.8em, text(size: 16pt, strong(<< string(title) >>)))
#quiet[#<< string(words("diff_old") ~ ": " ~ digest.old) >> \ #<< string(words("diff_new") ~ ": " ~ digest.new) >>]
<% for sentence in digest.summary %>
#block(<< sentence.tone >>(<< show(sentence.text) >>))
<% endfor %>
<% for section in digest.sections %>
#heading(<< string(section.title) >>)
<% for sentence in section.sentences %>
#item(<< {"failed": 'rgb("#b00020")', "passed": 'rgb("#17632f")', "": "none"}[sentence.tone] >>, << show(sentence.text) >>, << working(sentence.worked) >>)
<% endfor %>
<% for fold in section.folds %>
#block(above: 1.1em, below: 0.4em, sticky: true, << show(fold.summary) >>)
#block(below: 2pt, sticky: true, text(size: 8pt, quiet(cells(<% for key in ("quantity", "diff_old", "diff_new", "diff_percent") %><< string(words(key)) >>, <% endfor %>))))
<% for row in fold.rows %>
#row(<< show(row.title) >>, << show(row.old) >>, << show(row.new) >>, << string(row.percent) >>, << show(row.note) if row.note else "none" >>, << working(row.worked) >>)
<% endfor %>
<% endfor %>
<% endfor %>
<% if digest.sections %>
#block(above: 1.5em, quiet(<< string(words("diff_legend") ~ " " ~ (words("diff_working_cut") if workings.is_cut else "")) >>))
<% endif %>
