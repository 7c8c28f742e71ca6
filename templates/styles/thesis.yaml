# Defaults of `style: thesis`, beyond those of docs/settings.md. Any setting of report.yaml may stand here.
margins: {top: 4 cm, left: 4 cm, bottom: 3 cm, right: 3 cm}
font_size: 12 pt
line_spacing: 1.5
