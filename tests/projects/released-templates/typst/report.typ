<!-- The default PDF. Jinja is written in angle brackets here, as braces belong to Typst. -->
<% import "typst/blocks.typ" as blocks with context %>
<% include "typst/page.typ" %>
<% include "typst/elements.typ" %>

<% if doc.cover %>
#page(header: none, footer: none, margin: (top: 4cm, bottom: 3cm), align(center, {
  set par(justify: false, spacing: 0pt, leading: 0.5em)
<% for line in doc.cover %>
  v(<< line.gap >>pt)
<% if line.picture %>
  image(<< out.file(line.picture) >>, height: << line.size >>pt)
<% else %>
  block(spacing: 0pt, text(size: << line.size >>pt, weight: "<< 'bold' if line.bold else 'regular' >>", << out.string(line.text) >>))
<% endif %>
<% endfor %>
}))
<% endif %>
<% if settings.is_consultant %>
<< blocks.all(doc.front) >>
<% if doc.front %>
#pagebreak(weak: true)
<% endif %>
<% else %>
<% if doc.front %>
#set page(numbering: "i")
<< blocks.all(doc.front) >>
<% endif %>
#set page(numbering: "1")
#counter(page).update(<< settings.first_page >>)
<% endif %>
<< blocks.all(doc.body) >>
