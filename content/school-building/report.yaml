title: Analisis Struktur Gedung Sekolah pada Tiga Jenis Tanah
chapters: [beban.md, struktur.md, pembahasan.md]
first_chapter: 4
standards: {concrete: "SNI 2847:2013", seismic: "SNI 1726:2012", loads: PPPURG 1987}
# Faktor pilihan penulis. Laporan menandainya, dan tidak mengutip pasal untuknya.
factors:
  phi_sizing: 0.8
  rho_max: 0.75*rho_b
  Vc_factor: 1/6
  rupture_factor: 0.7
