# Labels of the concrete procedures.
clause: Pasal
authors_choice: pilihan penulis
default: nilai bawaan
sub_needed: perlu
option_yes: ya
option_no: tidak
option_simple: tumpuan sederhana
option_one_end: satu ujung menerus
option_both_ends: kedua ujung menerus
option_cantilever: kantilever
option_fixed: terjepit penuh
option_elastic: terjepit elastis
option_linear: interpolasi linear
option_up: kolom berikutnya
option_nearest: kolom terdekat
option_exterior: panel luar tanpa balok tepi
option_interior: panel dalam atau berbalok tepi
procedure_concrete: Beton
procedure_slab: Pelat
procedure_one_way_slab: Pelat satu arah
procedure_slab_thickness: Tebal pelat
procedure_deflection: Lendutan
procedure_alpha_method: Metode α
procedure_wiremesh: Wiremesh
procedure_deck: Dek baja
procedure_beam: Balok
procedure_column: Kolom
width: Lebar penampang
depth: Tinggi penampang
span: Bentang
support: Tumpuan
cover: Selimut beton
grade: Mutu beton K (kubus, kg/cm²)
concrete_strength: Kuat tekan beton
yield_strength: Tegangan leleh baja
stirrup_yield: Tegangan leleh sengkang
capped_yield: Tegangan leleh yang boleh diperhitungkan
least_strength: Kuat tekan beton minimum
most_yield: Tegangan leleh maksimum
concrete_modulus: Modulus elastisitas beton
steel_modulus: Modulus elastisitas baja
yield_strain: Regangan leleh
aggregate: Ukuran agregat maksimum
block_factor: Faktor tinggi blok tekan
balanced_ratio: Rasio tulangan seimbang
most_ratio: Rasio tulangan maksimum
least_ratio: Rasio tulangan minimum
least_gross_ratio: Rasio tulangan minimum terhadap luas bruto
shrinkage_ratio: Rasio tulangan susut dan suhu
most_resistance: Faktor tahanan momen maksimum
sagging_moment: Momen positif terfaktor
hogging_moment: Momen negatif terfaktor
shear_force: Gaya geser terfaktor
magnitude: Besar gaya dalam, tanpa tandanya
sagging: Momen positif
hogging: Momen negatif
shear: Geser
at_sagging: Lapangan
at_hogging: Tumpuan
reinforcement: Tulangan
bottom: Bawah
top: Atas
compression_pos: Tekan lapangan (atas)
compression_neg: Tekan tumpuan (bawah)
stirrups: Sengkang
ties: Sengkang ikat
cover_check: Selimut beton minimum
procedure_strip: Jalur
on_the_strip: Pada jalur yang ditinjau
strip_limits: Jalur selebar satu meter diperiksa terhadap momen dan, bila diberikan, geser saja. Gaya aksial, lendutan dan panjang penyaluran tidak diperiksa. Selimut diperiksa untuk elemen terlindung, kecuali disebutkan kondisi lingkungan lain.
bar_diameter: Diameter tulangan
compression_diameter: Diameter tulangan tekan
stirrup_diameter: Diameter sengkang
tie_diameter: Diameter sengkang
per_row_limit: Batas jumlah tulangan per baris
trial_centroid: Perkiraan letak titik berat tulangan
trial_depth: Tinggi efektif perkiraan
edge_distance: Jarak pusat tulangan ke sisi beton
clear_gap: Jarak bersih antartulangan
bars_per_row: Jumlah tulangan dalam satu baris
bars_fit_width: Tulangan muat pada lebar balok
bars_fit_depth: Tulangan muat pada tinggi balok
row_spacing: Jarak antarbaris tulangan
bars_used: Tulangan yang dipakai
compression_bars_used: Tulangan tekan yang dipakai
stirrups_used: Sengkang yang dipakai
ties_used: Sengkang yang dipakai
bar_count: Jumlah tulangan
row: Baris
area: Luas
row_distance: Jarak
row_count: Jumlah tulangan baris {i}
row_height: Jarak baris {i} ke sisi tarik
row_area: Luas tulangan baris {i}
row_depth: Jarak baris {i} ke sisi tekan
row_stress: Tegangan tulangan baris {i}, tekan positif
row_force: Gaya tulangan baris {i}
centroid: Letak titik berat tulangan
effective_depth: Tinggi efektif
outer_depth: Tinggi ke baris tarik terluar
depth_positive: Tinggi efektif tersedia
sizing_factor: Faktor reduksi untuk perancangan
reduction_factor: Faktor reduksi kekuatan
needed_moment: Momen nominal perlu
resistance_factor: Faktor tahanan momen
resistance_check: Kontrol faktor tahanan momen
needed_ratio: Rasio tulangan perlu
steel_needed: Luas tulangan perlu
steel_provided: Luas tulangan terpasang
steel_check: Kontrol luas tulangan
doubly_needed: Faktor tahanan momen melampaui batas tulangan tunggal, sehingga diperlukan tulangan tekan.
excess_moment: Momen yang dipikul tulangan tekan
limit_axis: Garis netral pada batas tulangan tunggal
compression_stress: Tegangan tulangan tekan
compression_needed: Luas tulangan tekan perlu
compression_provided: Luas tulangan tekan terpasang
least_steel: Luas tulangan minimum
waived_steel: "Luas pengganti minimum: 4/3 kebutuhan pada tinggi efektif nyata"
least_steel_check: Kontrol tulangan minimum
most_steel: Luas tulangan maksimum
most_steel_check: Kontrol tulangan maksimum
by_compatibility: Kapasitas dihitung dari keserasian regangan, baris demi baris.
block_depth: Tinggi blok tekan
neutral_axis: Tinggi garis netral
neutral_axis_bending: Tinggi garis netral, diiterasi sampai jumlah gaya nol
neutral_axis_eccentric: Tinggi garis netral, diiterasi sampai Mn/Pn = e
neutral_axis_demand: Tinggi garis netral, diiterasi sampai ϕPn = Pu
concrete_force: Gaya tekan beton
nominal_axial: Gaya aksial nominal
nominal_moment: Momen nominal
tension_strain: Regangan baris tarik terluar
strain_check: Kontrol regangan tarik
design_moment: Kuat lentur rencana
design_axial: Kuat aksial rencana
moment_check: Kontrol kuat lentur
least_depth: Tinggi minimum
depth_check: Kontrol tinggi minimum
shear_depth: Tinggi efektif untuk geser
shear_factor: Faktor reduksi geser
concrete_shear: Kuat geser beton
design_concrete_shear: Kuat geser rencana beton
needed_stirrup_shear: Geser yang dipikul sengkang
most_stirrup_shear: Batas kuat geser sengkang
section_shear_check: Kontrol ukuran penampang terhadap geser
legs: Jumlah kaki sengkang
stirrup_area: Luas sengkang
halving_shear: Batas geser untuk jarak sengkang penuh
spacing_by_depth: Batas jarak menurut tinggi efektif
spacing_by_minimum: Batas jarak menurut sengkang minimum
spacing_by_strength: Batas jarak menurut kekuatan
most_spacing: Jarak maksimum
own_spacing_limit: Batas jarak pilihan penulis
needed_spacing: Jarak tulangan perlu
spacing_used: Jarak yang dipakai
spacing_check: Kontrol jarak
gap_check: Kontrol jarak bersih antartulangan
stirrup_shear: Kuat geser sengkang
design_shear: Kuat geser rencana
shear_check: Kontrol kuat geser
beam_section: Penampang balok {name} (mm)
beam_limits: Balok diperiksa sebagai penampang persegi terhadap lentur dan geser. Torsi, gaya aksial, lendutan, tulangan samping, penyaluran tulangan, pendetailan seismik dan desain kapasitas tidak diperiksa. Selimut diperiksa untuk elemen terlindung, kecuali disebutkan kondisi lingkungan lain. Tulangan tekan yang diperhitungkan harus menerus pada penampang itu.
beam_without_Vu: Balok yang tidak diberi gaya geser tidak diperiksa terhadap geser.
beam_without_Mu_neg: Balok yang tidak diberi momen negatif tidak diperiksa terhadap momen negatif.
top_unchecked: Tulangan atas, tidak diperiksa terhadap momen negatif
bottom_unchecked: Tulangan bawah, tidak diperiksa terhadap momen positif
stirrups_unchecked: Sengkang, tidak diperiksa terhadap geser
gross_area: Luas penampang
total_steel: Luas tulangan total
steel_ratio: Rasio tulangan
ratio_check: Kontrol rasio tulangan
squash_load: Kuat tekan sentris
compression_factor: Faktor reduksi tekan
axial_cap: Kuat tekan rencana maksimum
tension_capacity: Kuat tarik rencana
balanced_axis: Garis netral keadaan seimbang
phi_limit_load: Gaya aksial tempat ϕ mulai naik
balanced: Keadaan seimbang
pure_bending: Lentur murni
at_eccentricity: Eksentrisitas {e}
eccentricity: Eksentrisitas
state: Keadaan
column_points: Titik-titik diagram interaksi kolom {name}
column_demands: Pemeriksaan beban kolom {name} (tekan positif)
axial_force: Gaya aksial terfaktor, tekan positif
moment: Momen
demand: Beban {name}
governing_demand: "Beban yang menentukan: {name}"
load_case: Beban
axial_check: Kontrol kuat aksial
least_tie: Diameter sengkang minimum
tie_size_check: Kontrol diameter sengkang
nominal: Nominal
design: Rencana
demands_inside: Beban
demands_outside: Beban di luar diagram
interaction_diagram: Diagram interaksi kolom {name}
column_section: Penampang kolom {name} (mm)
column_limits: Kolom diperiksa sebagai kolom pendek dengan lentur satu sumbu. Kelangsingan, lentur dua sumbu, geser, torsi, sambungan, simpangan antarlantai, pendetailan seismik dan desain kapasitas tidak diperiksa. Selimut diperiksa untuk elemen terlindung, kecuali disebutkan kondisi lingkungan lain.
column_without_demands: Untuk kolom yang tidak diberi beban, hanya kapasitasnya yang dihitung.
column_own_layout: Pada kolom yang baris tulangannya ditentukan sendiri, selimut, jarak bersih dan sengkang tidak diperiksa.
slab_thickness: Tebal pelat
short_span: Bentang pendek
long_span: Bentang panjang
strip_width: Lebar jalur yang ditinjau
depth_x: Tinggi efektif arah x
depth_y: Tinggi efektif arah y
span_ratio: Perbandingan bentang
nearly_one_way: Perbandingan bentang melebihi 2, sehingga panel ini bekerja hampir sebagai pelat satu arah; periksa juga tebalnya sebagai pelat satu arah.
edges_or_coefficients: kasus tumpuan PBI 1 sampai 9, atau koefisien Clx, Cly, Ctx dan Cty
support_case: Kasus tumpuan
fixity: Sifat tepi
lookup_mode: Cara membaca tabel
coefficient_lx: Koefisien lapangan arah x
coefficient_ly: Koefisien lapangan arah y
coefficient_tx: Koefisien tumpuan arah x
coefficient_ty: Koefisien tumpuan arah y
moment_lx: Momen lapangan arah x
moment_ly: Momen lapangan arah y
moment_tx: Momen tumpuan arah x
moment_ty: Momen tumpuan arah y
strip_lx: Penulangan lapangan arah x
strip_ly: Penulangan lapangan arah y
strip_tx: Penulangan tumpuan arah x
strip_ty: Penulangan tumpuan arah y
slab_too_thin: Pelat terlalu tipis untuk momen ini, sehingga tulangannya tidak dapat dirancang.
distribution: Tulangan pembagi
block_stress: Tegangan blok tekan
most_alpha: Batas tinggi blok tekan relatif
alpha: Tinggi blok tekan relatif
alpha_resistance: Faktor tahanan momen sebagai fungsi α = a/d
alpha_most_resistance: Faktor tahanan momen pada batas itu
alpha_quadratic: Hubungan itu adalah persamaan kuadrat dalam α, dan akar yang kurang dari satu yang berlaku. Pada faktor tahanan batas, akar itu kembali menghasilkan batas α.
relative_resistance: Faktor tahanan momen relatif
alpha_root: Akar persamaan
coefficient_range: Syarat pemakaian koefisien momen
one_way_coefficients: Koefisien momen pelat satu arah berlaku untuk beban merata pada dua bentang atau lebih yang panjangnya berbeda paling banyak 20 %; syarat bentang ini tidak diperiksa.
slab_limits: Pelat dirancang per meter lebar terhadap lentur dan geser satu arah. Tebal minimum panel dua arah dihitung untuk balok yang paling kaku. Lendutan hanya diperiksa bila dihitung tersendiri. Geser pons, beban terpusat, bukaan, tulangan sudut, momen jepit tak terduga dan panjang penyaluran tidak diperiksa. Selimut diperiksa untuk elemen terlindung, kecuali disebutkan kondisi lingkungan lain.
slab_table: Penulangan pelat {name} per meter lebar
panel_figure: Panel {name} (mm); tepi berarsir terjepit
slab_plan: Denah penulangan pelat {name} (mm)
slab_section: Potongan pelat {name} (mm)
top_bars: tulangan atas
bottom_bars: tulangan bawah
beam_width: Lebar balok penumpu
stiffness_ratio: Rasio kekakuan balok terhadap pelat
clear_span: Bentang bersih arah panjang
clear_span_ratio: Perbandingan bentang bersih
stiff_beams_assumed: Balok penumpu dianggap kaku, dengan rasio kekakuan rata-rata di atas 2.
span_thickness: Tebal menurut bentang
total_compression: Jumlah gaya tekan
total_tension: Jumlah gaya tarik
waiver_at_real_depth: Tulangan terpasang kurang dari luas minimum, sehingga kebutuhannya dihitung ulang pada tinggi efektif nyata.
least_thickness: Tebal minimum
upper_thickness: Tebal yang cukup untuk balok paling lentur
thickness_check: Kontrol tebal pelat
thickness_share: Tebal minimum per bentang bersih
table_range: Mutu baja dalam jangkauan tabel
panel_position: Letak panel
drop_panels: Dengan drop panel
thickness_limits: Tambahan tebal untuk panel yang tepinya tidak menerus dan tidak berbalok tepi kaku tidak diperhitungkan.
sustained_share: Bagian beban hidup yang menetap
load_duration: Lama pembebanan dalam bulan
modular_ratio: Perbandingan modulus elastisitas
cracked_axis: Garis netral penampang retak
cracked_inertia: Momen inersia penampang retak
gross_inertia: Momen inersia bruto
rupture_modulus: Modulus keruntuhan lentur
cracking_moment: Momen retak
service_load: Beban layan pada jalur
service_moment: Momen layan
effective_inertia: Momen inersia efektif
immediate_deflection: Lendutan seketika
time_factor: Faktor waktu
compression_ratio: Rasio tulangan tekan
creep_factor: Faktor rangkak dan susut
long_term_deflection: Lendutan jangka panjang
total_deflection: Lendutan total
deflection_limit: Lendutan izin
deflection_check: Kontrol lendutan
deflection_limits: Lendutan dihitung untuk jalur selebar satu meter di atas dua tumpuan sederhana, atau sebagai kantilever yang terjepit kaku; lendutan balok penumpunya tidak termasuk.
mesh_yield: Tegangan leleh wiremesh
sheet_length: Panjang lembar
sheet_width: Lebar lembar
most_steel_needed: Luas tulangan perlu terbesar
mesh_needed: Luas wiremesh perlu
mesh_used: Wiremesh yang dipakai
mesh_spacing: Jarak kawat
wire_diameter: Diameter kawat
sheet_ratio: Luas panel dibagi luas lembar
sheet_count: Jumlah lembar
mesh_limits: Jumlah lembar wiremesh berlaku untuk satu lapis, tanpa sambungan lewatan dan sisa potongan. Wiremesh dianggap terletak pada tinggi efektif tulangan yang digantikannya.
rib_height: Tinggi gelombang dek
deck_width: Lebar efektif dek
deck_area: Luas penampang dek
deck_modulus: Modulus elastisitas dek
concrete_weight: Berat jenis beton
topping: Tebal beton di atas gelombang
axis_in_topping: Garis netral di atas gelombang
axis_to_deck: Jarak garis netral ke titik berat dek
neutral_axis_line: garis netral
deck_section: Penampang pelat komposit {name} (mm)
deck_limits: Untuk dek baja hanya sifat penampang retaknya yang dihitung, tanpa inersia dek sendiri. Kuat lentur, lekatan geser dan tahap pelaksanaan tidak diperiksa.
bar_spacing: Jarak antartulangan terluar
clear_cover: Selimut bersih tulangan utama
clear_short_span: Bentang bersih arah pendek
compression_tie_spacing: Batas jarak sengkang pengikat tulangan tekan
cover_exposure: Kondisi lingkungan
option_weather: terpapar cuaca
option_soil: dicor di atas tanah
crack_check: Jarak tulangan untuk kendali retak
crack_spacing: Batas jarak untuk kendali retak
service_stress: Tegangan tulangan pada beban layan
cross_tie_check: Sengkang mengikat tulangan antara
legs_along: Kaki sengkang untuk sisi dengan {n} tulangan
legs_needed: Kaki sengkang perlu pada tiap arah
tie_legs: Kaki sengkang pada tiap arah, termasuk ikat silang
design_method: Metode luas tulangan
designed_panel: pelat yang sudah dirancang
distribution_diameter: Diameter tulangan bagi
hanger_bars: tul. gantung
layer_depth: Jarak baris dari satu muka
least_rule: Aturan tulangan minimum
not_deep_beam: Bukan balok tinggi
own_bars: Tulangan yang diperiksa
own_bottom: Tulangan bawah yang diperiksa
own_top: Tulangan atas yang diperiksa
own_compression_pos: Tulangan tekan yang diperhitungkan di lapangan
own_compression_neg: Tulangan tekan yang diperhitungkan di tumpuan
own_demands: Pasangan gaya aksial dan momen
own_distribution: Tulangan bagi yang diperiksa
own_layers: Baris tulangan, untuk susunan lain
own_mesh: Wiremesh yang diperiksa
own_stirrups: Sengkang yang diperiksa
own_ties: Sengkang yang diperiksa
own_weight_check: Beban mencakup berat sendiri pelat
per_face: Jumlah tulangan pada tiap baris terluar
row_pattern: Jumlah tulangan tiap baris, misalnya 4-2-2-4
row_diameter: Diameter tulangan baris {i}
plain_yield: Kuat leleh tulangan polos
plain_yield_check: Kuat leleh sesuai mutu tulangan polos
positive_sense: Arti gaya aksial positif
spacing_step: Kelipatan pembulatan jarak
thickness_any_beams: Tebal minimum, dengan balok yang paling kaku
waiver: Tulangan minimum boleh diabaikan bila melebihi kebutuhan
factored_load_check: Beban terfaktor mencakup beban elemen ini
cantilever_check: Momen negatif mencakup momen kantilever
as_designed_check: Sesuai dengan perencanaan pelat
layers_check: Tulangan pada semua baris tidak melebihi tulangan kolom
covers_ties: sengkang ikat
plain_main_bars: Standar mensyaratkan tulangan utama ulir. Lekatan dan pengangkuran tulangan polos tidak diperiksa.
