<!-- One macro for each kind of block in the document tree. -->
<% macro all(items) %>
<% for b in items %>
<< {"heading": heading, "paragraph": paragraph, "listblock": list, "quote": quote, "code": code, "divider": divider,
    "working": working, "table": table, "figure": figure, "listing": listing}[kind(b)](b) >>
<% endfor %>
<% endmacro %>

<% macro anchor(b) %><< ' <' ~ b.anchor ~ '>' if b.anchor else '' >><% endmacro %>

<% macro heading(b) %>
<% if b.new_page %>
#pagebreak(weak: true)
<% endif %>
#heading(level: << b.level >><% if b.number %>, numbering: (..n) => << out.string((b.word ~ " " ~ b.number) | trim) >><% endif %>)<< out.text(b.content) >><< anchor(b) >>
<% endmacro %>

<% macro paragraph(b) %>
<% if b.role == "title" %>
#block(sticky: true, above: leading + 0.5em, strong<< out.text(b.content) >>)
<% elif b.role == "note" %>
#block(above: leading + 0.3em, below: leading + 0.3em, sticky: << b.keep_with_next | lower >>, text(size: size - 2pt, par(leading: 0.25em)<< out.text(b.content) >>))
<% elif b.role == "legend" %>
#block(above: 0.6em, below: leading + 0.5em, {
  set text(size: size - 1.5pt)
  set par(leading: 0.35em, spacing: 0.35em, justify: false, hanging-indent: << working_indent >>em)
<% for line in b.lines %>
  par<< out.text(line) >>
<% endfor %>
})
<% elif b.role == "source" %>
#block(spacing: 0.9em, par(hanging-indent: 1cm, leading: 0.25em, justify: false)<< out.text(b.content) >>)
<% else %>
<% set body = "par(first-line-indent: (amount: %.1fpt, all: true))" % (settings.indent if b.role == "body" else 0) ~ out.text(b.content) %>
#<< "block(sticky: true, " ~ body ~ ")" if b.keep_with_next else body >>
<% endif %>
<% endmacro %>

<% macro list(b) %>
#items(
<% for item in b.items %>
  << out.string(b.marker(loop.index0)) >>, [<< all(item) | trim >>],
<% endfor %>
)
<% endmacro %>

<% macro quote(b) %>
#block(width: 100%, stroke: (left: 1.2pt + luma(120)), inset: (left: << quote_indent >>em, y: 0.2em), spacing: leading + 0.4em)[<< all(b.blocks) | trim >>]
<% endmacro %>

<% macro code(b) %>
#single(raw(<< out.string(b.text) >>, block: true))
<% endmacro %>

<% macro divider(b) %>
<< "#colbreak(weak: true)" if b.new_page else "#line(length: 100%, stroke: 0.4pt)" >>
<% endmacro %>

<% macro working(b) %>
#working(<< out.string(b.label) >>, << out.string(b.clause) >>, "<< b.number >>", << "true" if b.groups | map("length") | sum < 14 else "false" >>,
<% if b.beside %>
  beside: true, drop: << "none" if b.label_drop is none else "%sem" % b.label_drop >>,
<% endif %>
<% for group in b.groups %>
  $ << out.lines(group) >><% if loop.last and b.verdict %> quad #[(#verdict(<< b.verdict.passed | lower >>, << out.string(b.verdict.text) >>))]<% endif %> $,
<% endfor %>
)<< anchor(b) >>
<% endmacro %>

<% macro cell(c, bold) %>
<% set body = ("strong" if bold else "") ~ out.text(c.content) %>
<< "table.cell(colspan: %d, rowspan: %d, %s)" % (c.columns, c.rows, body) if c.columns > 1 or c.rows > 1 else body >>,<% endmacro %>

<% macro tie(rows) %>table.cell(<< "rowspan: %d, breakable: false, " % rows if rows > 1 else "" >>inset: 0pt, stroke: (y: none, right: none))[],<% endmacro %>

<% macro table(b) %>
<% set name = doc.caption_name(b) %>
<% set above = settings.captions.table == "above" or b.continues %>
<% set start = "<start-" ~ out.count() ~ ">" %>
<!-- A cell that spans two rows keeps them on one page, so a column of no width ties them. A very long table saves that time. -->
<% set tied = not b.is_short and (b.role == "givens" or b.rows | length <= 100) %>
<% set tall = b.header and not b.is_short and name %>
<!-- If "continued" has the same room on every page, the first too, a very long table is laid out only once. -->
<% set reserved = tall and b.rows | length > 100 %>
#block(width: 100%, breakable: << "false" if b.is_short else "true" >>, sticky: << b.keep_with_next | lower >>, spacing: leading + << "0.1em" if not b.ruled else "0.2em" if b.role or not name else "0.6em" >>)[
<% if name and above %>
#caption(<< out.string(words("continued", name=name) if b.continues else name) >>, << "none" if b.continues else out.text(b.caption) >>)
<% endif %>
#set text(size: << b.font_size >>pt)
#set par(justify: false, leading: 0.2em)
<% if reserved %>
#block(spacing: 0pt, sticky: true, v(-1.5em))
<% endif %>
#<< "align(center, " if b.ruled and settings.captions.align == "center" else "pad(left: %sem, " % b.indent >>table(
  columns: (<% for w in b.widths %><< w >>pt, <% endfor %><< "0pt" if tied else "" >>),
  align: (x, y) => (if y < << b.header | length + (1 if tall else 0) >> { center } else { (<% for a in b.aligns %><< a >>, <% endfor %>).at(x, default: left) }) + << "horizon" if b.ruled or b.role else "bottom" >>,
  stroke: << "0.5pt" if b.ruled else "none" >>, inset: (x: << cell_padding >>em, y: << "0.25em" if b.is_dense else "0.35em" if b.ruled else "%.2fem" % (0.12 * settings.line_spacing) if b.role else "leading / 2 - 0.05em" >>),
<% if b.header %>
  table.header(
<% if tall %>
    table.cell(colspan: << b.widths | length + (1 if tied else 0) >>, stroke: none, inset: 0pt, << "block(width: 100%, height: 1.5em, " if reserved else "(" >>continued(<< start >>, << out.string(words("continued", name=name)) >>))),
<% endif %>
<% for row in b.header %>
    <%+ for c in row %><< cell(c, true) >> <% endfor %><< tie(1) if tied else "" >>
<% endfor %>
  ),
<% endif %>
<% for row in b.rows %>
<% set total = b.total and loop.last %>
<% if total %>
  table.hline(stroke: 0.8pt, start: << 0 if b.ruled else 1 >>),
<% endif %>
<% if tall and loop.first %>
  table.cell(colspan: << row[0].columns >>, [#metadata(none)<< start >>#<< out.text(row[0].content) >>]), <% for c in row[1:] %><< cell(c, total) >> <% endfor +%>
<% else %>
  <%+ for c in row %><< cell(c, total and b.ruled) >> <% endfor +%>
<% endif %>
<% if tied and b.tied(loop.index0) %>
  << tie(b.tied(loop.index0)) >>
<% endif %>
<% endfor %>
))
<% if name and not above %>
#caption(<< out.string(name) >>, << out.text(b.caption) >>, sticky: false)
<% endif %>
]<< anchor(b) >>
<% endmacro %>

<% macro figure(b) %>
<% set caption = "#caption(%s, %s, sticky: false)" % (out.string(doc.caption_name(b)), out.text(b.caption)) if b.number else "" %>
<% set body %>
#block(width: 100%, breakable: false, spacing: leading + 0.6em)[
<< caption if settings.captions.figure == "above" else "" >>
#align(<< settings.captions.align >>, block(spacing: 0.6em, image(<< out.file(b.picture) >>, width: << b.width | round(2) >>pt)))
<< caption if settings.captions.figure == "below" else "" >>
]<< anchor(b) >>
<% endset %>
<% if b.floats %>
<% set spot = "<spot-" ~ out.count() ~ ">" %>
<!-- The first layout floats it, to see whether it fits on its page. One that has fitted stays in place, so the layouts settle. -->
#context {
  let body = [<< body | trim >>]
  let seen = query(<< spot >>).at(0, default: none)
  let fits = if seen == none { none } else {
    seen.value == true or seen.location().page() >= locate(<<"<" ~ b.anchor ~ ">">>).page()
  }
  [#metadata(fits)<< spot >>]
  if fits == true { body } else {
    place(if fits == none { bottom } else { top }, float: true, clearance: 2 * leading + 1.2em, body)
  }
}
<% else %>
<< body >>
<% endif %>
<% endmacro %>

<% macro listing(b) %>
<% set whole = settings.is_consultant and b.entries | length < 30 %>
<< "#block(breakable: false)[" if whole else "" >>
<% for e in b.entries %>
<% if b.kind != "contents" %>
#entry(0, << out.string(doc.caption_name(e)) >>, 6em, << out.text(e.caption) >>, <<"<" ~ e.anchor ~ ">">>)
<% else %>
#entry(<< e.level >>, << out.string((e.word ~ " " ~ e.number) | trim) >>, << 0 if not e.number else (e.word | length * 0.75 + 2.2) if e.word else 1.2 + 0.7 * e.level >>em, << "upper" if e.level == 1 and not settings.is_consultant else "" >><< out.text(e.content) >>, <<"<" ~ e.anchor ~ ">">>)
<% endif %>
<% endfor %>
<< "]" if whole else "" >>
<% endmacro %>
