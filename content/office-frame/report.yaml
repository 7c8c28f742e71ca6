title: Structural Calculations for a Three-Storey Office
subtitle: Reinforced concrete frame, slabs and pad footings
style: consultant
language: en
chapters: [calculations.md]
basis: basis.md
draft: true
standards: {concrete: "SNI 2847:2019", seismic: "SNI 1726:2019", loads: "SNI 1727:2020"}
document:
  company: Example Consulting
  logo: logo.svg
  project: Example office (made-up values)
  client: Example client
  number: EX-STR-CAL-001
  # prepared, checked and approved are left blank, to be signed.
revisions:
  - {revision: A, date: 2026-01-12, description: First issue}
  - {revision: B, date: 2026-02-02, description: Pad footing added}
