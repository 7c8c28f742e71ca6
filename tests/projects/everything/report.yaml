# Uses every construct once, so that the outputs can be compared with each other.
title: Uji Semua Unsur
author: Nama Mahasiswa
date: 2026-03-01
chapters: [bab3.md, bab4.md]
appendices: [lampiran.md]
abstract: abstrak.md
first_chapter: 3
gravity: 10
front: [cover, abstract, checks, revisions, contents, tables, figures, symbols]
cover: {kind: Skripsi, logo: logo.svg, lines: [Program Studi Teknik Sipil, Universitas Contoh]}
document: {company: Konsultan Contoh, logo: logo.svg, project: Gedung Contoh, client: Pemilik Contoh, number: K-001}
revisions:
  - {revision: A, date: 2026-02-01, description: Terbitan pertama}
bibliography: pustaka.bib
