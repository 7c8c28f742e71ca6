# Defaults of `style: consultant`. The top margin holds the title block.
margins: {top: 4.4 cm, left: 2.2 cm, bottom: 2 cm, right: 1.8 cm}
font_size: 10.5 pt
line_spacing: 1.1
indent: 0 cm
captions: {align: left}
front: [cover, checks, revisions, basis, contents]
