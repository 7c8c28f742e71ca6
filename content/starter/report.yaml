# Pengaturan laporan. Semua pilihannya ada di halaman Settings pada manual reportgen.
title: Perencanaan Balok
language: id              # id atau en
chapters: [bab3.md]
first_chapter: 3          # BAB III; subbab, tabel dan gambar bernomor 3.1, 3.2, ...
standards: {concrete: "SNI 2847:2019"}
