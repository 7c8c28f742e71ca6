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
