# Words of the panel that traces a result in the HTML report.
trace_title: Where this result comes from
trace_hint: Select any result to trace it. With the keyboard, ← and → move between results and Enter opens one.
trace_close: Close
trace_back: Back
trace_from: Computed from
trace_data: Inputs and data cells behind it
trace_into: Used by
trace_checks: Checks that depend on it
trace_settings: Settings
trace_show: Show in the report
trace_unused: No other step uses it.
trace_more: Show {count} more
trace_held: holds
trace_not_held: does not hold
