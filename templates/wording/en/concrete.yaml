# Labels of the concrete procedures.
clause: Clause
authors_choice: author's choice
default: default
sub_needed: req
option_yes: yes
option_no: no
option_simple: simply supported
option_one_end: one end continuous
option_both_ends: both ends continuous
option_cantilever: cantilever
option_fixed: fully fixed
option_elastic: elastically fixed
option_linear: linear interpolation
option_up: next column up
option_nearest: nearest column
option_exterior: exterior, no edge beam
option_interior: interior, or with an edge beam
procedure_concrete: Concrete
procedure_slab: Slab
procedure_one_way_slab: One-way slab
procedure_slab_thickness: Slab thickness
procedure_deflection: Deflection
procedure_alpha_method: The α method
procedure_wiremesh: Wiremesh
procedure_deck: Steel deck
procedure_beam: Beam
procedure_column: Column
width: Width
depth: Depth
span: Span
support: Support
cover: Cover
grade: Concrete grade K (cube, kg/cm²)
concrete_strength: Concrete strength
yield_strength: Yield strength
stirrup_yield: Yield strength of stirrups
capped_yield: Yield strength that may be counted
least_strength: Least concrete strength
most_yield: Greatest yield strength
concrete_modulus: Modulus of the concrete
steel_modulus: Modulus of the steel
yield_strain: Yield strain
aggregate: Largest aggregate
block_factor: Stress block factor
balanced_ratio: Balanced steel ratio
most_ratio: Greatest steel ratio
least_ratio: Least steel ratio
least_gross_ratio: Least steel ratio on the gross area
shrinkage_ratio: Shrinkage and temperature ratio
most_resistance: Greatest resistance factor
sagging_moment: Factored sagging moment
hogging_moment: Factored hogging moment
shear_force: Factored shear
magnitude: Magnitude, without its sign
sagging: Sagging
hogging: Hogging
shear: Shear
at_sagging: Span
at_hogging: Support
reinforcement: Reinforcement
bottom: Bottom
top: Top
compression_pos: Compression, span (top)
compression_neg: Compression, support (bottom)
stirrups: Stirrups
ties: Ties
cover_check: Least cover
procedure_strip: Strip
on_the_strip: On the strip
strip_limits: A one-metre strip is checked only for the moment and, if it is given, the shear. Axial force, deflection and anchorage are not checked. Cover is checked for an interior member unless another exposure is stated.
bar_diameter: Bar diameter
compression_diameter: Diameter of compression bars
stirrup_diameter: Stirrup diameter
tie_diameter: Tie diameter
per_row_limit: Limit on bars in a row
trial_centroid: Trial distance to the bars' centroid
trial_depth: Trial effective depth
edge_distance: Bar centre to the concrete face
clear_gap: Clear gap between bars
bars_per_row: Bars in one row
bars_fit_width: The bars fit the width
bars_fit_depth: The bars fit the depth
row_spacing: Spacing of the rows
bars_used: Bars used
compression_bars_used: Compression bars used
stirrups_used: Stirrups used
ties_used: Ties used
bar_count: Number of bars
row: Row
area: Area
row_distance: Distance
row_count: Bars in row {i}
row_height: Row {i} to the tension face
row_area: Steel area of row {i}
row_depth: Row {i} to the compression face
row_stress: Stress in row {i}, compression positive
row_force: Force in row {i}
centroid: Centroid of the bars
effective_depth: Effective depth
outer_depth: Depth to the outermost tension row
depth_positive: There is an effective depth
sizing_factor: Reduction factor for sizing
reduction_factor: Strength reduction factor
needed_moment: Nominal moment needed
resistance_factor: Resistance factor
resistance_check: Resistance factor within its limit
needed_ratio: Steel ratio needed
steel_needed: Steel area needed
steel_provided: Steel area provided
steel_check: Enough steel
doubly_needed: The resistance factor is beyond the limit of a singly reinforced section, so compression steel is needed.
excess_moment: Moment carried by compression steel
limit_axis: Neutral axis at the singly reinforced limit
compression_stress: Stress in the compression steel
compression_needed: Compression steel needed
compression_provided: Compression steel provided
least_steel: Least steel area
waived_steel: "Area that waives the minimum: 4/3 of the need at the real depth"
least_steel_check: Minimum steel
most_steel: Greatest steel area
most_steel_check: Maximum steel
by_compatibility: The capacity is found by strain compatibility, row by row.
block_depth: Depth of the stress block
neutral_axis: Neutral axis depth
neutral_axis_bending: Neutral axis depth, iterated until the forces balance
neutral_axis_eccentric: Neutral axis depth, iterated until Mn/Pn = e
neutral_axis_demand: Neutral axis depth, iterated until ϕPn = Pu
concrete_force: Force in the concrete
nominal_axial: Nominal axial force
nominal_moment: Nominal moment
tension_strain: Strain in the outermost tension row
strain_check: Least tensile strain
design_moment: Design moment strength
design_axial: Design axial strength
moment_check: Bending strength
least_depth: Least depth
depth_check: Least depth
shear_depth: Effective depth for shear
shear_factor: Reduction factor for shear
concrete_shear: Shear strength of the concrete
design_concrete_shear: Design shear strength of the concrete
needed_stirrup_shear: Shear for the stirrups
most_stirrup_shear: Limit on the stirrups' shear
section_shear_check: Section large enough for the shear
legs: Stirrup legs
stirrup_area: Stirrup area
halving_shear: Shear above which the spacing is halved
spacing_by_depth: Spacing limit from the depth
spacing_by_minimum: Spacing limit from minimum stirrups
spacing_by_strength: Spacing limit from strength
most_spacing: Greatest spacing
own_spacing_limit: The author's spacing limit
needed_spacing: Spacing needed
spacing_used: Spacing used
spacing_check: Spacing
gap_check: Clear gap between bars
stirrup_shear: Shear strength of the stirrups
design_shear: Design shear strength
shear_check: Shear strength
beam_section: Sections of beam {name} (mm)
beam_limits: Beams are checked as rectangles in bending and shear. Torsion, axial force, deflection, skin steel, anchorage, seismic detailing and capacity design are not checked. Cover is checked for an interior member unless another exposure is stated. Compression bars that are counted must be continuous at that section.
beam_without_Vu: A beam that is given no shear force is not checked for shear.
beam_without_Mu_neg: A beam that is given no hogging moment is not checked for one.
top_unchecked: Top bars, not checked for hogging
bottom_unchecked: Bottom bars, not checked for sagging
stirrups_unchecked: Stirrups, not checked for shear
gross_area: Gross area
total_steel: Total steel area
steel_ratio: Steel ratio
ratio_check: Steel ratio
squash_load: Squash load
compression_factor: Reduction factor for compression
axial_cap: Greatest design axial strength
tension_capacity: Design tensile strength
balanced_axis: Neutral axis at balance
phi_limit_load: Axial force below which ϕ rises
balanced: Balanced point
pure_bending: Pure bending
at_eccentricity: Eccentricity {e}
eccentricity: Eccentricity
state: State
column_points: Points on the interaction diagram of column {name}
column_demands: Demands on column {name} (compression positive)
axial_force: Factored axial force, compression positive
moment: Moment
demand: Demand {name}
governing_demand: "Governing demand: {name}"
load_case: Demand
axial_check: Axial strength
least_tie: Least tie diameter
tie_size_check: Tie diameter
nominal: Nominal
design: Design
demands_inside: Demands
demands_outside: Demands outside
interaction_diagram: Interaction diagram of column {name}
column_section: Section of column {name} (mm)
column_limits: Columns are checked as short columns bent about one axis. Slenderness, biaxial bending, shear, torsion, splices, drift, seismic detailing and capacity design are not checked. Cover is checked for an interior member unless another exposure is stated.
column_without_demands: For a column that is given no demands, only the capacity is found.
column_own_layout: Where a column's rows are given one by one, cover, gaps and ties are not checked.
slab_thickness: Slab thickness
short_span: Short span
long_span: Long span
strip_width: Width of the strip
depth_x: Effective depth in x
depth_y: Effective depth in y
span_ratio: Span ratio
nearly_one_way: The span ratio is above 2, so this panel acts nearly one-way; check its thickness as a one-way slab too.
edges_or_coefficients: a PBI support case from 1 to 9, or the coefficients Clx, Cly, Ctx and Cty
support_case: Support case
fixity: Edges
lookup_mode: Reading of the table
coefficient_lx: Span coefficient in x
coefficient_ly: Span coefficient in y
coefficient_tx: Support coefficient in x
coefficient_ty: Support coefficient in y
moment_lx: Span moment in x
moment_ly: Span moment in y
moment_tx: Support moment in x
moment_ty: Support moment in y
strip_lx: Span steel in x
strip_ly: Span steel in y
strip_tx: Support steel in x
strip_ty: Support steel in y
slab_too_thin: The slab is too thin for this moment, so no steel can be designed.
distribution: Distribution steel
block_stress: Stress in the block
most_alpha: Limit on the relative block depth
alpha: Relative block depth
alpha_resistance: Resistance factor as a function of α = a/d
alpha_most_resistance: Resistance factor at that limit
alpha_quadratic: That relation is a quadratic in α, whose root below one applies. At the limiting resistance, the root gives the limit on α back.
relative_resistance: Relative resistance factor
alpha_root: Root of the equation
coefficient_range: Range of the moment coefficients
one_way_coefficients: The one-way moment coefficients hold for uniform load on two or more spans that differ by at most 20 %; that condition on the spans is not checked.
slab_limits: Slabs are designed per metre of width for bending and one-way shear. A two-way panel's least thickness is that with the stiffest beams. Deflection is checked only where it is worked separately. Punching, point loads, openings, corner steel, unintended restraint and anchorage are not checked. Cover is checked for an interior member unless another exposure is stated.
slab_table: Steel in slab {name} per metre of width
panel_figure: Panel {name} (mm); hatched edges are restrained
slab_plan: Reinforcement plan of slab {name} (mm)
slab_section: Section of slab {name} (mm)
top_bars: top bars
bottom_bars: bottom bars
beam_width: Width of the supporting beams
stiffness_ratio: Stiffness ratio of beams to slab
clear_span: Clear long span
clear_span_ratio: Ratio of the clear spans
stiff_beams_assumed: The supporting beams are taken as stiff, with a mean stiffness ratio above 2.
span_thickness: Thickness from the span
total_compression: Total compression
total_tension: Total tension
waiver_at_real_depth: The steel is below the minimum, so the need is found again at the real depth.
least_thickness: Least thickness
upper_thickness: Thickness that suffices with the most flexible beams
thickness_check: Slab thickness
thickness_share: Least thickness over clear span
table_range: Steel within the table's range
panel_position: Position of the panel
drop_panels: With drop panels
thickness_limits: The extra thickness of a panel whose discontinuous edge has no stiff beam is not included.
sustained_share: Share of the live load that is sustained
load_duration: Months under load
modular_ratio: Modular ratio
cracked_axis: Neutral axis of the cracked section
cracked_inertia: Cracked moment of inertia
gross_inertia: Gross moment of inertia
rupture_modulus: Modulus of rupture
cracking_moment: Cracking moment
service_load: Service load on the strip
service_moment: Service moment
effective_inertia: Effective moment of inertia
immediate_deflection: Immediate deflection
time_factor: Time factor
compression_ratio: Compression steel ratio
creep_factor: Creep and shrinkage factor
long_term_deflection: Long-term deflection
total_deflection: Total deflection
deflection_limit: Deflection limit
deflection_check: Deflection
deflection_limits: Deflection is that of a one-metre strip on two simple supports, or of a rigidly fixed cantilever; the supporting beams' own deflection is not included.
mesh_yield: Yield strength of the mesh
sheet_length: Sheet length
sheet_width: Sheet width
most_steel_needed: Largest steel area needed
mesh_needed: Mesh area needed
mesh_used: Mesh used
mesh_spacing: Wire spacing
wire_diameter: Wire diameter
sheet_ratio: Panel area over sheet area
sheet_count: Sheets
mesh_limits: The sheet count is for one layer, without laps or offcuts. The mesh is taken to lie at the depth of the bars that it replaces.
rib_height: Rib height
deck_width: Width of the deck
deck_area: Steel area of the deck
deck_modulus: Modulus of the deck
concrete_weight: Unit weight of the concrete
topping: Concrete above the ribs
axis_in_topping: Neutral axis above the ribs
axis_to_deck: Neutral axis to the deck's centroid
neutral_axis_line: neutral axis
deck_section: Composite slab section {name} (mm)
deck_limits: For a steel deck only the cracked section is found, without the deck's own inertia. Bending strength, shear bond and the construction stage are not checked.
bar_spacing: Spacing of the outermost bars
clear_cover: Clear cover of the main bars
clear_short_span: Clear short span
compression_tie_spacing: Spacing limit for ties round compression bars
cover_exposure: Exposure
option_weather: exposed to the weather
option_soil: cast against soil
crack_check: Bar spacing for crack control
crack_spacing: Spacing limit for crack control
service_stress: Steel stress under service load
cross_tie_check: Ties hold the bars between the corners
legs_along: Legs for a side with {n} bars
legs_needed: Legs needed in each direction
tie_legs: Legs in each direction, with cross-ties
design_method: Method for the steel area
designed_panel: a designed panel
distribution_diameter: Diameter of distribution bars
hanger_bars: hangers
layer_depth: Depth of the row from one face
least_rule: Rule for the least steel
not_deep_beam: Slender enough not to be a deep beam
own_bars: Bars to check
own_bottom: Bottom bars to check
own_top: Top bars to check
own_compression_pos: Compression bars to count in the span
own_compression_neg: Compression bars to count at the support
own_demands: Pairs of axial force and moment
own_distribution: Distribution bars to check
own_layers: Rows of bars, for any other layout
own_mesh: Mesh to check
own_stirrups: Stirrups to check
own_ties: Ties to check
own_weight_check: The load includes the slab's own weight
per_face: Bars in each of the two outer rows
row_pattern: Bars in each row, such as 4-2-2-4
row_diameter: Bar diameter in row {i}
plain_yield: Yield strength of plain bars
plain_yield_check: Yield strength within the grade of plain bars
positive_sense: What a positive axial force is
spacing_step: Step to which a spacing is rounded down
thickness_any_beams: Least thickness, with the stiffest beams
waiver: Let adopted bars waive the minimum by exceeding the need
factored_load_check: The factored load covers the member's own loads
cantilever_check: The hogging moment covers the cantilever's moment
as_designed_check: As the slab was designed
layers_check: The rows hold no more than the column's bars
covers_ties: ties
plain_main_bars: The standard asks for deformed main bars. The bond and anchorage of plain ones are not checked.
