# The verdict of a member, and why it may be incomplete.
incomplete: INCOMPLETE
conclusion: Conclusion {name}
practice: common practice
input_check: Input
ignored: "At the author's request, these are ignored or taken as they are: {what}."
every_demand: every demand
verdict_no_demand: not checked against any demand
verdict_covers: "{passed} in {what}"
verdict_unchecked: "{what} not checked"
covers_bending: bending
covers_shear: shear
covers_axial: axial force
covers_thickness: least thickness
covers_deflection: deflection
covers_mesh: steel area
covers_steps: step size
covers_system: system limits
force_P: axial force P
force_V2: shear V2
force_V3: shear V3
force_T: torsion T
force_M2: moment M2
force_M3: moment M3
gap_range: "{key} is {value}, outside the plausible range of {low} to {high}"
gap_edition: "{key} is {value}, but an earlier result in this call follows {earlier}"
gap_twice: "{key} and {other} give the same input with different values, and only {other} was read"
gap_empty: "{key} was given, but has no rows"
gap_unfit: "{key} was not read, since its value is not of a kind that this input takes"
gap_near_miss: "{key} was not read, and is nearly the name of the input {wanted}"
gap_too_late: "{key} was not read: it is an input of {other}, which was worked without it"
gap_unread: "{key} is given for this member, but nothing reads or checks it"
gap_argument: nothing was read from the argument {key}
gap_overruled: "{key} is {value} for this member, but {taken} from an earlier source was taken"
gap_text: "{key} is {value}, which bears on the input {wanted}, but was not read"
gap_earlier: it rests on the result {key}, which is incomplete
larger_force: the larger {key} of the analysis
own_factors: "Set by the author, and not by the standard: {what}."
gap_outside: "{reason}"
rows_kept: "Of the {total} load cases that were tried, the {kept} most critical are shown."
gap_not_lateral: "{key} is {value}, which is not known to be a case of earthquake alone"
gap_not_spectrum: "{key} is {value}, which is no response-spectrum case"
gap_not_gravity: "{key} is {value}, which is no combination of gravity loads alone"
gap_direction: "{key} is {value}, which acts mainly in the other direction"
gap_storey: the export has the storey {key}, which is not in the table of storeys
gap_short_frame: the frame {value} of the export is shorter than {key}
gap_factored_name: "{key} has {value}, which is named as a factored combination"
gap_service_name: "{key} has {value}, which is named as a service combination"
gap_load_case: "{key} has {value}, which is a load case and no combination"
gap_level: "{key} of {value} is not that of the analysis model"
governing_check: Governing check
sizes: Size
size_of_beam: Section
size_of_column: Section
size_of_wall: Section
given_data: Data
own_working: Working
shared_working: Common to the parts below
routine_checks: Other checks
met_checks: Checks
resumed: "{name} (continued)"
as_above: "As worked above:"
more_members: "The other {count} members follow the design basis."
end_bottom: bottom
end_top: top
end_i: end i
end_j: end j
bound_max: max
bound_min: min
paired: "P {P} with M {M}"
clauses_of: Clauses refer to
also_unmet: Also not met
and_more: "and {count} more"
for_row: "For {name}"
limits_as_for: "What is not checked is as for {name}, above."
