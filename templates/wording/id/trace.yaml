# Words of the panel that traces a result in the HTML report.
trace_title: Asal-usul hasil ini
trace_hint: Pilih sebuah hasil untuk menelusurinya. Dengan papan ketik, ← dan → berpindah antarhasil dan Enter membukanya.
trace_close: Tutup
trace_back: Kembali
trace_from: Dihitung dari
trace_data: Masukan dan sel data asalnya
trace_into: Dipakai oleh
trace_checks: Pemeriksaan yang bergantung padanya
trace_settings: Pengaturan
trace_show: Lihat di laporan
trace_unused: Tidak dipakai oleh langkah lain.
trace_more: Tampilkan {count} lainnya
trace_held: terpenuhi
trace_not_held: tidak terpenuhi
