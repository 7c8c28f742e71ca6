title: Pelat Lantai dengan Dek Baja dan Wiremesh
chapters: [bab3.md]
first_chapter: 3
gravity: 10               # 100 kg = 1 kN
standards: {concrete: "SNI 2847:2002", loads: PPPURG 1987}
