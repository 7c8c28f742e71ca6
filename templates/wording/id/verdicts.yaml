# The verdict of a member, and why it may be incomplete.
incomplete: belum lengkap
conclusion: Kesimpulan {name}
practice: praktik umum
input_check: Masukan
ignored: "Atas permintaan penulis, masukan berikut diabaikan atau diterima apa adanya: {what}."
every_demand: semua beban
verdict_no_demand: belum diperiksa terhadap beban
verdict_covers: "{passed} terhadap {what}"
verdict_unchecked: "{what} tidak diperiksa"
covers_bending: lentur
covers_shear: geser
covers_axial: gaya aksial
covers_thickness: tebal minimum
covers_deflection: lendutan
covers_mesh: luas tulangan
covers_steps: syarat ukuran anak tangga
covers_system: batasan sistem struktur
force_P: gaya aksial P
force_V2: geser V2
force_V3: geser V3
force_T: torsi T
force_M2: momen M2
force_M3: momen M3
gap_range: "{key} bernilai {value}, di luar rentang wajar {low} sampai {high}"
gap_edition: "{key} adalah {value}, padahal hasil sebelumnya yang dipakai mengikuti {earlier}"
gap_twice: "{key} dan {other} memberi masukan yang sama dengan nilai berbeda, dan hanya {other} yang dibaca"
gap_empty: "{key} diberikan, tetapi tidak berisi baris"
gap_unfit: "{key} tidak dibaca, karena nilainya tidak sesuai dengan jenis masukan itu"
gap_near_miss: "{key} tidak dibaca, dan namanya mirip dengan masukan {wanted}"
gap_too_late: "{key} tidak dibaca: itu masukan untuk {other}, yang sudah dihitung tanpa nilai itu"
gap_unread: "{key} diberikan untuk elemen ini, tetapi tidak dibaca dan tidak diperiksa"
gap_argument: tidak ada yang dibaca dari argumen {key}
gap_overruled: "{key} elemen ini bernilai {value}, tetapi yang dipakai {taken} dari sumber sebelumnya"
gap_text: "{key} berisi {value}, yang menentukan masukan {wanted}, tetapi tidak dibaca"
gap_earlier: hitungan ini memakai hasil {key}, yang belum lengkap
larger_force: "{key} yang lebih besar dari analisis"
own_factors: "Ditetapkan oleh penulis, bukan oleh standar: {what}."
gap_outside: "{reason}"
rows_kept: "Dari {total} keadaan beban yang dicoba, ditampilkan {kept} yang paling kritis."
gap_not_lateral: "{key} berisi {value}, yang tidak dikenali sebagai kasus gempa saja"
gap_not_spectrum: "{key} berisi {value}, yang bukan kasus spektrum respons"
gap_not_gravity: "{key} berisi {value}, yang bukan kombinasi beban gravitasi saja"
gap_direction: "{key} berisi {value}, yang terutama bekerja pada arah lainnya"
gap_storey: tabel analisis memuat lantai {key}, yang tidak ada dalam daftar lantai
gap_short_frame: batang {value} pada tabel analisis lebih pendek dari {key}
gap_factored_name: "{key} memuat {value}, yang namanya menunjukkan kombinasi terfaktor"
gap_service_name: "{key} memuat {value}, yang namanya menunjukkan kombinasi layan"
gap_load_case: "{key} memuat {value}, yang merupakan kasus beban, bukan kombinasi"
gap_level: "{key} untuk {value} tidak sesuai dengan model analisis"
governing_check: Pemeriksaan penentu
sizes: Ukuran
size_of_beam: Penampang
size_of_column: Penampang
size_of_wall: Penampang
given_data: Data
own_working: Perhitungan
shared_working: Berlaku bersama untuk bagian berikut
routine_checks: Pemeriksaan lainnya
met_checks: Pemeriksaan
resumed: "{name} (lanjutan)"
as_above: "Seperti dihitung di atas:"
more_members: "Sebanyak {count} elemen lainnya tercantum setelah dasar perencanaan."
end_bottom: ujung bawah
end_top: ujung atas
end_i: ujung i
end_j: ujung j
bound_max: maks
bound_min: min
paired: "P {P} dengan M {M}"
clauses_of: Pasal mengacu pada
also_unmet: Juga tidak terpenuhi
and_more: "dan {count} lainnya"
for_row: "Untuk {name}"
limits_as_for: "Hal yang tidak diperiksa sama dengan pada {name} di atas."
