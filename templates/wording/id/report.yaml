# Words of the report itself. Any key can be reworded under `wording:` in report.yaml.
and: dan
or: atau
not: bukan
if: jika
otherwise: selainnya
because: Karena
function_min: min
function_max: maks
function_round: bulatkan
function_average: rerata
function_count: banyak
function_previous: sebelum
function_next: berikut
function_maximum: maks
function_minimum: min
function_argmax: arg maks
function_argmin: arg min
greatest_at: Nilai terbesar terjadi pada
greatest_before: Nilai terbesar terjadi tepat sebelum
greatest_after: Nilai terbesar terjadi tepat sesudah
least_at: Nilai terkecil terjadi pada
least_before: Nilai terkecil terjadi tepat sebelum
least_after: Nilai terkecil terjadi tepat sesudah
changes_form_at: Rumus berubah bentuk pada
numerically: Dengan integrasi numerik,
in_numbers: "Dalam angka:"
solution: "Penyelesaian:"
previous_row: sebelum
next_row: berikut
worked_row: "Contoh perhitungan untuk {row}:"
worked_branch: "Contoh untuk keadaan lain, {row}:"
from_table: Dari tabel, untuk
between_rows: antara
at_row: dipakai baris
passed: aman
failed: tidak aman
gravity: dengan g = {g} m/s²
chapter: Bab
section: Subbab
appendix: Lampiran
table: Tabel
figure: Gambar
equation: Persamaan
continued: Lanjutan dari {name}
total: Jumlah
limit: Batas
row_number: No.
abstract: Abstrak
contents: Daftar Isi
tables: Daftar Tabel
figures: Daftar Gambar
symbols: Daftar Notasi
bibliography: Daftar Pustaka
symbol: Notasi
meaning: Keterangan
unit: Satuan
value: Nilai
quantity: Besaran
case: Elemen
check: Pemeriksaan
compared: Nilai
utilisation: Rasio
verdict: Hasil
checks: Ringkasan Pemeriksaan
checks_passed: Seluruh {count} pemeriksaan terpenuhi.
checks_failed: "{failed} dari {count} pemeriksaan tidak terpenuhi."
failed_checks: Pemeriksaan yang tidak terpenuhi
no_checks: Tidak ada pemeriksaan dalam proyek ini.
governing_checks: Pemeriksaan yang menentukan pada setiap elemen
all_checks: Semua pemeriksaan
design_basis: Dasar Perencanaan
standards: Standar yang digunakan
standard_concrete: Beton struktural
standard_seismic: Ketahanan gempa
standard_loads: Pembebanan
standard_foundations: Fondasi
revisions: Riwayat Revisi
revision: Revisi
date: Tanggal
description: Uraian
project: Proyek
client: Pemberi tugas
document_number: No. dokumen
prepared: Dibuat
checked: Diperiksa
approved: Disetujui
page: Halaman
page_of: dari
draft: DRAF
by: Oleh
note: Catatan
months: Januari Februari Maret April Mei Juni Juli Agustus September Oktober November Desember
et_al: dkk.
mastersthesis: Tesis
phdthesis: Disertasi
