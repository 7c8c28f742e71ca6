<!-- Paper, fonts, page numbers and the title block. -->
#set document(title: << out.string(doc.title) >>, author: << out.string(settings.author) >>, date: none)
#let face = (<< out.string(font) >>, "STIXGeneral", "DejaVu Serif", "DejaVu Sans")
#let size = << settings.font_size >>pt
#let leading = << (1.15 * settings.line_spacing - 1) | round(3) >>em
#set text(font: face, size: size, lang: "<< settings.language >>", top-edge: 0.8em, bottom-edge: -0.2em,
  hyphenate: false, ligatures: false, overhang: false, number-type: "lining")
#set par(justify: true, leading: leading, spacing: leading<< ' + 0.5em' if not settings.indent else '' >>)
// Digits and words in formulas take the text's face; the signs need a true math font.
#show math.equation: set text(weight: 400, font: (
  (name: face.first(), covers: regex("[0-9A-Za-z.,;:%°²³⁴·/ \u{a0}\u{202f}]")), "New Computer Modern Math", ..face))
#show raw: set text(size: 0.85 * size)

<% if settings.is_consultant %>
#let field(name, value) = [#text(size: 6.5pt, fill: luma(70), name) \ #value~]
<% macro field(key) %>field(<< out.string(doc.title_block[key][0]) >>, << out.string(doc.title_block[key][1]) >>)<% endmacro %>
#let header = context {
  set text(size: 8.5pt)
  set par(justify: false, leading: 0.15em)
  table(columns: (1.5fr, 1fr, 1fr, 1fr, 1.1fr), align: top, stroke: 0.5pt, inset: (x: 4pt, y: 2.5pt),
    table.cell(rowspan: 3, align: center + horizon, {
<% if doc.logo %>
      image(<< out.file(doc.logo) >>, width: 100%, height: 34pt, fit: "contain")
<% endif %>
      strong(<< out.string(settings.document.company) >>)
    }),
    table.cell(colspan: 3, << field("project") >>), << field("document_number") >>,
    table.cell(colspan: 2, << field("client") >>), << field("date") >>, << field("revision") >>,
    << field("prepared") >>, << field("checked") >>, << field("approved") >>,
    field(<< out.string(words("page")) >>,
      [#counter(page).get().first() #<< out.string(words("page_of")) >> #counter(page).final().first()]))
}
#let footer = none
<% else %>
#let folio(place) = context {
  let opens = query(heading.where(level: 1)).any(it => it.location().page() == here().page())
  let wanted = "<< settings.page_numbers >>"
  if wanted != "none" and (page.numbering == "i" or (opens and wanted == "top-right")) { wanted = "bottom-center" }
  if wanted.starts-with(place) { align(if wanted.ends-with("center") { center } else { right }, counter(page).display()) }
}
#let header = folio("top")
#let footer = folio("bottom")
<% endif %>
#set page(
  width: << settings.page_size[0] | round(2) >>pt, height: << settings.page_size[1] | round(2) >>pt,
  margin: (<% for side in ("top", "left", "bottom", "right") %><< side >>: << settings.margins[side] | round(2) >>pt, <% endfor %>),
  numbering: "1", header: header, footer: footer, header-ascent: << '12pt' if settings.is_consultant else '35%' >>,
<% if settings.draft %>
  background: rotate(-45deg, text(size: 110pt, weight: "bold", fill: luma(232), << out.string(words("draft")) >>)),
<% endif %>
)
