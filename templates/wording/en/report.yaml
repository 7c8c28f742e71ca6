# Words of the report itself. Any key can be reworded under `wording:` in report.yaml.
and: and
or: or
not: not
if: if
otherwise: otherwise
because: Since
function_min: min
function_max: max
function_round: round
function_average: average
function_count: count
function_previous: previous
function_next: next
function_maximum: max
function_minimum: min
function_argmax: arg max
function_argmin: arg min
greatest_at: The greatest value is at
greatest_before: The greatest value is just before
greatest_after: The greatest value is just after
least_at: The least value is at
least_before: The least value is just before
least_after: The least value is just after
changes_form_at: The formula changes its form at
numerically: By numerical integration,
in_numbers: "In numbers:"
solution: "Solution:"
previous_row: prev
next_row: next
worked_row: "Worked for {row}:"
worked_branch: "The other case, worked for {row}:"
from_table: From the table, for
between_rows: between
at_row: using the row
passed: OK
failed: NOT OK
gravity: with g = {g} m/s²
chapter: Chapter
section: Section
appendix: Appendix
table: Table
figure: Figure
equation: Equation
continued: "{name} (continued)"
total: Total
limit: Limit
row_number: No.
abstract: Abstract
contents: Contents
tables: List of Tables
figures: List of Figures
symbols: List of Symbols
bibliography: References
symbol: Symbol
meaning: Description
unit: Unit
value: Value
quantity: Quantity
case: Member
check: Check
compared: Values
utilisation: Utilisation
verdict: Result
checks: Summary of Checks
checks_passed: All {count} checks are met.
checks_failed: "{failed} of {count} checks are not met."
failed_checks: Checks that are not met
no_checks: This project has no checks.
governing_checks: The governing check of each member
all_checks: All checks
design_basis: Design Basis
standards: Standards used
standard_concrete: Structural concrete
standard_seismic: Earthquake resistance
standard_loads: Loads
standard_foundations: Foundations
revisions: Revision History
revision: Revision
date: Date
description: Description
project: Project
client: Client
document_number: Document no.
prepared: Prepared
checked: Checked
approved: Approved
page: Page
page_of: of
draft: DRAFT
by: By
note: Note
months: January February March April May June July August September October November December
et_al: et al.
mastersthesis: Master's thesis
phdthesis: PhD thesis
